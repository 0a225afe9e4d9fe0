import { CODE_NAMES } from "../../src/core/codes/code";
import { cells } from "../support/formulas";
import { template } from "./samples";

const SEISMIC_CODES = CODE_NAMES.filter((code) => code !== "DM96");
const CODE_PAIRS = SEISMIC_CODES.flatMap((code) => SEISMIC_CODES.map((shear) => `code=${code}; shearCode=${shear}`));

test.each([
  ["beam", "RC.BEAM.RULES", [300, 600, "4Ø16", "3Ø16", "C25/30", "B450C", "Ø8/10", 40]],
  ["column", "RC.COL.RULES", ["300x400 | perimeter 8Ø16 | C25/30 | B450C", 500, "Ø8/10"]],
])("the %s has a line for every rule of the strictest class, under each code", (id, name, args) => {
  const { spill } = template(id).cells.find(({ formula }) => formula?.includes("SEQUENCE("));
  for (const codes of CODE_PAIRS) {
    const working = cells(name, ...args, `${codes}; seismic=A; muPhi=8`, "all");
    expect(working[0]).toHaveLength(spill.columns);
    expect(working.findLastIndex((line) => line.at(-1) !== "")).toBeLessThan(spill.rows);
  }
});
