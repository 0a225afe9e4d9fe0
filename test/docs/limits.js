import { MOST_BARS } from "../../src/core/section/bar-sizes";
import * as CALL from "../../src/functions/calling/limits";
import { CATALOGUE } from "../../src/functions/catalogue";
import { LONGEST_CALLOUT } from "../../src/notation/bars";
import { MOST_COLUMNS, MOST_TITLE_ROWS } from "../../src/notation/force-table/headings";
import { MOST_LOADS, MOST_UNREADABLE } from "../../src/notation/force-table/table";
import { LONGEST_TABLE_TEXT, MOST_FIELDS, MOST_LINES } from "../../src/notation/force-table/text";
import { readOptionsText } from "../../src/notation/options/read";
import { MOST_CURVE_POINTS } from "../../src/notation/options/section-keys";
import { MOST_VERTICES } from "../../src/notation/section/points";
import { table } from "./markdown";

const SLOW_OPTIONS = ["method=allowable", "hoops=Ø8/10", "slender=model"];

const count = (number) => number.toLocaleString("en");
const mostCells = (name) => CATALOGUE.get(name).parameters[0].mostCells;

/** Each function that takes fewer cases than the rest, under the number that it takes. */
function slowFunctions() {
  const byLimit = new Map();
  for (const { name, mostCases = CALL.MOST_CASES } of CATALOGUE.values()) {
    const limitWith = (options) => (typeof mostCases === "number" ? mostCases : mostCases(readOptionsText(options)));
    const special = SLOW_OPTIONS.filter((options) => limitWith(options) !== limitWith(""));
    for (const options of ["", ...special]) {
      const label = `\`${name}\`${options && ` with \`${options.replace(/Ø.*/, "")}\``}`;
      if (limitWith(options) < CALL.MOST_CASES)
        byLimit.set(limitWith(options), [...(byLimit.get(limitWith(options)) ?? []), label]);
    }
  }
  return [...byLimit].sort(([a], [b]) => b - a).map(([limit, names]) => [count(limit), names.join(", ")]);
}

export function limits() {
  const general = [
    ["Cases in a call: rows times columns of its ranges", CALL.MOST_CASES],
    ["Different sections in a call", CALL.MOST_SECTIONS],
    ["Result cells in a call", CALL.MOST_RESULT_CELLS],
    ["Rows of a curve", MOST_CURVE_POINTS],
    ["Curves side by side", CALL.MOST_CURVES],
    ["Their rows in all", CALL.MOST_CURVE_ROWS],
    ["Vertices of a section", MOST_VERTICES],
    ["Bars of a section", MOST_BARS],
    ["Cells in a range of vertices or bars", mostCells("RC.SECTION")],
    ["Cells in a list of spans, supports or actions", mostCells("RC.FRAME")],
    ["Cells in a range of options", CALL.MOST_OPTION_CELLS],
    ["Characters in a text", CALL.LONGEST_TEXT],
    ["Characters in a text of bars or stirrups", LONGEST_CALLOUT],
    ["Loads in a force table", MOST_LOADS],
    ["Its cells", mostCells("RC.LOADS")],
    ["Its filled columns", MOST_COLUMNS],
    ["Its rows of title", MOST_TITLE_ROWS],
    ["Its unreadable cells", MOST_UNREADABLE],
    ["Characters pasted into the pane, or in a CSV file", LONGEST_TABLE_TEXT],
    ["Its lines, empty ones included", MOST_LINES],
    ["Fields in one of its lines", MOST_FIELDS],
  ];
  return `${table(
    ["What", "At most"],
    general.map(([what, most]) => [what, count(most)]),
  )}\n\n${table(["Cases at most", "Slower functions"], slowFunctions())}`;
}
