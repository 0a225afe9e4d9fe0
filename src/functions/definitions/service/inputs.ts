import type { Forces } from "../../../core/section/section";
import { AXIAL_FORCE, BAR_DEPTH, BENDING_MOMENT } from "../../parameters/common";
import { RECTANGLE } from "../../parameters/rectangle";
import { SECTION } from "../../parameters/section";

export const LOADED_RECTANGLE = { ...RECTANGLE, NEd: AXIAL_FORCE, MEd: BENDING_MOMENT, d1: BAR_DEPTH };

export const LOADED_SECTION = {
  section: SECTION,
  NEd: AXIAL_FORCE,
  MxEd: { ...BENDING_MOMENT, standsFor: ["MEd"] },
  MyEd: BENDING_MOMENT,
};

export function forcesOnRectangle({ NEd, MEd }: { NEd: number; MEd: number }): Forces {
  return { N: NEd, Mx: MEd, My: 0 };
}

export function forcesOnSection({ NEd, MxEd, MyEd }: { NEd: number; MxEd: number; MyEd: number }): Forces {
  return { N: NEd, Mx: MxEd, My: MyEd };
}
