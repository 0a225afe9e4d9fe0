import { freeSheetName, placed } from "../../../src/taskpane/workbook/placement";
import { areaAt } from "../../browser/support/addresses";
import { EVERYTHING } from "../../browser/support/plans";

test.each([
  ["Trave", ["trave", "Trave 2"], "Trave 3"],
  ["'a/b\\c?d*e[f]g:h'", [], "a b c d e f g h"],
  [" ?? ", [], "RC"],
  ["History", [], "History 2"],
  [`${"x".repeat(30)}'y`, [], "x".repeat(30)],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(29)} 2`],
])("the sheet name %j, beside %j, becomes %j", (wanted, taken, name) => {
  expect(freeSheetName(wanted, taken)).toBe(name);
});

test("a plan may reach the sheet's last cell, and no further", () => {
  expect(placed(EVERYTHING, areaAt("XEW1048565")).bounds).toEqual(areaAt("XEW1048565:XFD1048576"));
  for (const origin of ["XEX1048565", "XEW1048566"])
    expect(() => placed(EVERYTHING, areaAt(origin))).toThrow(`offSheet ${origin}`);
});
