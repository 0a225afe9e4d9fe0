import { answer } from "../calling/excel";
import { SECTION_OUTLINE, SECTION_PROPERTIES, SECTION_TEXT } from "../definitions/sections";

/**
 * Describes a reinforced section as one line of text, for the RC.SEC and RC.COL functions.
 * @customfunction RC.SECTION RC.SECTION
 * @param shape In mm: "300x600", "circle 400", "ring 800/500", "T 300x600 flange 900x150", "box 600x800 wall 150", or a range of vertices x, y and ring number.
 * @param bars Such as "bottom 4Ø20 at 40; top 2Ø16; sides 1Ø14", "perimeter 8Ø16" or "circle 6Ø14", in mm to the bar centre; or a range x, y, bar.
 * @param concrete fck in MPa, a class such as "C25/30", or "Rck 30".
 * @param steel fyk in MPa, or a grade such as "B450C" or "FeB44k".
 * @param [options] Text such as "code=EC2", or a range of keys and values. They are kept in the section.
 */
export function section(
  shape: unknown[][],
  bars: unknown[][],
  concrete: unknown[][],
  steel: unknown[][],
  options?: unknown[][],
): unknown[][] {
  return answer(SECTION_TEXT, [shape, bars, concrete, steel, options]);
}

/**
 * Gross concrete area Ac of a section, in mm², or another of its properties.
 * @customfunction RC.SEC.PROPS RC.SEC.PROPS
 * @param section The text that RC.SECTION gives.
 * @param [options] Text such as "n=15", or a range of keys and values.
 * @param [out] Another result: "xG", "yG", "Ix", "Iy", "Ixy", "As", "rho", "Aid" or "Jid"; "all" gives the working.
 */
export function sectionProperty(section: unknown[][], options?: unknown[][], out?: unknown[][]): unknown[][] {
  return answer(SECTION_PROPERTIES, [section, options, out]);
}

/**
 * The outline of a section as columns x, y in mm, closed, for a scatter chart.
 * @customfunction RC.SEC.OUTLINE RC.SEC.OUTLINE
 * @param section The text that RC.SECTION gives.
 * @param [options] Text such as "points=201", or a range of keys and values.
 * @param [out] "bars" gives the bar centres; "outer" and "holes" give a hollow section as two series.
 */
export function sectionOutline(section: unknown[][], options?: unknown[][], out?: unknown[][]): unknown[][] {
  return answer(SECTION_OUTLINE, [section, options, out]);
}
