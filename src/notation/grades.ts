import { type ConcreteGrade, CYLINDER_OVER_CUBE } from "../core/materials/concrete";
import { STEEL_GRADES, type SteelGrade, steelOfStrength } from "../core/materials/steel-grades";
import type { Cell } from "./cell";
import { STRESS } from "./dimensions";
import { badInput } from "./problems";
import { readQuantity, type Separators, within } from "./quantity";
import { remembered } from "./remembered";
import { keyword, normalise } from "./text";

const [LEAST_FCK, MOST_FCK] = [8, 90];
const [LEAST_RCK, MOST_RCK] = [10, 108];

/** A cube strength from here up is in kg/cm². */
const LEAST_IN_KILOGRAMS = 150;

/** An old concrete in kg/cm², or a possible one in MPa, though no class has it: it needs its unit. */
const DOUBTFUL_RCK = 100;

/** Cube by cylinder strength: EN 206 Table 12, with C28/35 and C32/40 of NTC 2018 §4.1. */
// prettier-ignore
const CLASSES: Readonly<Record<number, number>> = {
  8: 10, 12: 15, 16: 20, 20: 25, 25: 30, 28: 35, 30: 37, 32: 40, 35: 45,
  40: 50, 45: 55, 50: 60, 55: 67, 60: 75, 70: 85, 80: 95, 90: 105,
};

function ofCylinder(fck: number): ConcreteGrade {
  if (fck > MOST_FCK && fck <= 10 * MOST_FCK) throw badInput("concreteInKilograms", undefined, { amount: fck });
  return { fck: within(fck, STRESS, LEAST_FCK, MOST_FCK), Rck: fck / CYLINDER_OVER_CUBE };
}

/** By convention `Rck 300` is `Rck 30`: the kilogram counts as 10 N here, and nowhere else. */
function readCubeStrength(text: string): number {
  const typed = text.replace(/kgf?/, "dan");
  const Rck = readQuantity(typed, STRESS, "decimalOnly");
  if (/[a-z]/.test(typed)) return Rck;
  if (Rck === DOUBTFUL_RCK) throw badInput("ambiguousCube");
  return Rck < LEAST_IN_KILOGRAMS ? Rck : readQuantity(`${Rck} dan/cm2`, STRESS, "decimalOnly");
}

function ofCube(Rck: number): ConcreteGrade {
  within(Rck, STRESS, LEAST_RCK, MOST_RCK);
  return { fck: CYLINDER_OVER_CUBE * Rck, Rck };
}

function ofClass(fck: number, Rck: number): ConcreteGrade {
  if (CLASSES[fck] === Rck) return { fck, Rck };
  throw badInput("ambiguousClass", undefined, { fck, Rck });
}

const CUBE = /^r'? ?[cb],?k?[ =:.]{0,3}(\d.*)$/;
const CLASS = /^(?:c ?)?(\d{1,3}) ?[/-] ?(\d{1,3})(?:[ ,(-]{1,3}(r[^)]*)\)?)?$/;

/** A grade, or the text of a strength. */
const concreteOfText = remembered((typed): ConcreteGrade | string => {
  const text = normalise(typed).replace(/^(?:classe?|cls|calcestruzzo)[.: ]{1,2}/, "");
  const cube = CUBE.exec(text);
  if (cube) return ofCube(readCubeStrength(cube[1]));
  const [, fck, Rck, restated] = CLASS.exec(text) ?? [];
  if (fck) {
    const grade = ofClass(Number(fck), Number(Rck));
    return restated ? ofClass(grade.fck, readCubeStrength(CUBE.exec(restated)?.[1] ?? "")) : grade;
  }
  const half = Number(/^c ?(\d\d)$/.exec(text)?.[1]);
  if (half) throw badInput("ambiguousClass", undefined, { fck: half, Rck: half });
  const strength = text.replace(/^fc[km][ =:]{0,3}/, "");
  if (!/^[+-]?\d/.test(strength)) throw badInput("notConcrete");
  return strength;
});

/** A number, `C25/30`, `Rck 30` or `Rck 300` (kg/cm²). */
export function readConcreteGrade(cell: Cell, separators?: Separators): ConcreteGrade {
  const reading = typeof cell === "number" ? cell : concreteOfText(String(cell));
  return typeof reading === "object" ? reading : ofCylinder(readQuantity(reading, STRESS, separators));
}

/** A grade, or the text of a strength. */
const steelOfText = remembered((typed): SteelGrade | string => {
  const strength = normalise(typed).replace(/^fy[km]?[ =:]{0,3}/, "");
  if (/^[+-]?\d/.test(strength)) return strength;
  const name = keyword(typed)
    .replace(/^acciaio/, "")
    .replace(/^feb\d\d$/, "$&k");
  const grade = STEEL_GRADES.find((known) => known.name?.toLowerCase() === name);
  if (!grade) throw badInput("notSteel");
  return grade;
});

/** A number, or a grade such as `B450C` or `FeB44k`. */
export function readSteelGrade(cell: Cell, separators?: Separators): SteelGrade {
  const reading = typeof cell === "number" ? cell : steelOfText(String(cell));
  if (typeof reading === "object") return reading;
  return steelOfStrength(within(readQuantity(reading, STRESS, separators), STRESS, 150, 800));
}

export function concreteGradeText({ fck, Rck }: ConcreteGrade): string {
  if (CLASSES[fck] === Rck) return `C${fck}/${Rck}`;
  const cube = Rck === DOUBTFUL_RCK ? `Rck ${Rck} MPa` : `Rck ${Rck}`;
  if (Rck !== fck / CYLINDER_OVER_CUBE) return cube;
  // Where either strength gives the other exactly, the round one was typed.
  return Number.isInteger(2 * Rck) && fck === CYLINDER_OVER_CUBE * Rck ? cube : `${fck}`;
}

export function steelGradeText({ name, fyk }: SteelGrade): string {
  return name ?? `${fyk}`;
}
