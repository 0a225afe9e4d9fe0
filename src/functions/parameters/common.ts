import { designConcrete } from "../../core/materials/concrete";
import { designSteel } from "../../core/materials/steel";
import type { Reinforcement } from "../../core/section/reinforcement";
import { readDiameter, readReinforcement } from "../../notation/bars";
import { ANGLE, FORCE, LENGTH, MOMENT } from "../../notation/dimensions";
import { readConcreteGrade, readSteelGrade } from "../../notation/grades";
import { readStirrups } from "../../notation/stirrups";
import { bounded, optional, required } from "./kinds";

const NO_STEEL: Reinforcement = { area: 0, groups: [] };

// The least lengths catch centimetres and metres typed as millimetres.
export const readSide = bounded(LENGTH, 50, 1e5);
export const readBarDepth = bounded(LENGTH, 10, 5e4);
export const readForce = bounded(FORCE, -1e9, 1e9);
export const readMoment = bounded(MOMENT, -1e10, 1e10);

export const SIDE = required(readSide);
export const BAR_DEPTH = optional(readBarDepth, 40);
export const DIAMETER = required(readDiameter);
export const OPTIONAL_DIAMETER = optional(readDiameter, undefined);

/** Bars given by pitch are per metre: pass them through `spreadOver`. */
export const REINFORCEMENT = optional((cell) => readReinforcement(cell), NO_STEEL);
export const STIRRUPS = required((cell) => readStirrups(cell));
export const OPTIONAL_STIRRUPS = optional((cell) => readStirrups(cell), undefined);

export const CONCRETE = required((cell, options) => designConcrete(readConcreteGrade(cell), options));
export const STEEL = required((cell, options) => designSteel(readSteelGrade(cell), options));
export const BRITTLE_CONCRETE = required((cell, options) =>
  designConcrete(readConcreteGrade(cell), options, "brittle"),
);
export const BRITTLE_STEEL = required((cell, options) => designSteel(readSteelGrade(cell), options, "brittle"));

/** In N, positive in compression whatever `sign` says. */
export const AXIAL_FORCE = optional((cell, { sign }) => (sign === "tension" ? -readForce(cell) : readForce(cell)), 0);
export const SHEAR_FORCE = optional(readForce, 0);
export const BENDING_MOMENT = optional(readMoment, 0);

/** The direction of a moment, in degrees from +Mx towards +My. */
export const DIRECTION = optional(bounded(ANGLE, -3600, 3600), 0);
