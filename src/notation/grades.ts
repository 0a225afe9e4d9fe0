import { type ConcreteGrade, CYLINDER_OVER_CUBE } from "../core/materials/concrete";
import { STEEL_GRADES, type SteelGrade, steelOfStrength } from "../core/materials/steel-grades";
import type { Cell } from "./cell";
import { STRESS } from "./dimensions";
import { badInput } from "./problems";
import { readQuantity, type Separators, within } from "./quantity";
import { keyword, normalise } from "./text";

function concreteOf(fck: number, Rck: number = fck / CYLINDER_OVER_CUBE): ConcreteGrade {
  return { fck: within(fck, STRESS, 8, 90), Rck };
}

/** A number, `C25/30`, `Rck 30` or `Rck 300` (kg/cm²). */
export function readConcreteGrade(cell: Cell, separators?: Separators): ConcreteGrade {
  if (typeof cell !== "string" || /^\s*\d/.test(cell)) return concreteOf(readQuantity(cell, STRESS, separators));
  const text = normalise(cell);
  const strengthClass = /^c ?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (strengthClass) return concreteOf(Number(strengthClass[1]), Number(strengthClass[2]));
  const cube = /^rck ?(\d.*)$/.exec(text);
  if (!cube) throw badInput("notConcrete");
  const typed = readQuantity(cube[1], STRESS, separators);
  const Rck = typed >= 150 ? typed / 10 : typed;
  return concreteOf(CYLINDER_OVER_CUBE * Rck, Rck);
}

/** A number, or a grade such as `B450C` or `FeB44k`. */
export function readSteelGrade(cell: Cell, separators?: Separators): SteelGrade {
  if (typeof cell !== "string" || /^\s*\d/.test(cell)) {
    return steelOfStrength(within(readQuantity(cell, STRESS, separators), STRESS, 150, 800));
  }
  const name = keyword(cell);
  const grade = STEEL_GRADES.find((known) => known.name?.toLowerCase() === name);
  if (!grade) throw badInput("notSteel");
  return grade;
}

export function concreteGradeText({ fck, Rck }: ConcreteGrade): string {
  const [byCylinder, byCube] = [Rck === fck / CYLINDER_OVER_CUBE, fck === CYLINDER_OVER_CUBE * Rck];
  if (byCylinder && !(byCube && String(Rck).length <= String(fck).length)) return `${fck}`;
  return byCube ? `Rck ${Rck}` : `C${fck}/${Rck}`;
}

export function steelGradeText({ name, fyk }: SteelGrade): string {
  return name ?? `${fyk}`;
}
