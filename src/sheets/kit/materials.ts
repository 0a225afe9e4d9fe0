import { STEEL_GRADES } from "../../core/materials/steel-grades";
import { COMMON } from "../../locale/sheets/common";
import type { Field } from "./fields";

const CONCRETES = [
  ...["C16/20", "C20/25", "C25/30", "C28/35", "C30/37", "C32/40", "C35/45", "C40/50", "C45/55", "C50/60"],
  ...["Rck 20", "Rck 25", "Rck 30", "Rck 35"],
];

const STEELS = STEEL_GRADES.flatMap(({ name }) => name ?? []);

export function materialFields(concrete: string, steel: string): Record<"concrete" | "steel", Field> {
  return {
    concrete: { label: COMMON.concrete, value: concrete, choices: CONCRETES },
    steel: { label: COMMON.steel, value: steel, choices: STEELS },
  };
}
