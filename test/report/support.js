import { flat } from "../../src/report/text";
import { checkedOf } from "../../src/taskpane/report/checks";
import { reportOf } from "../../src/taskpane/report/products";
import { exampleForm } from "../../src/taskpane/section/form";
import { readForm } from "../../src/taskpane/section/model";
import { calculated } from "../support/calculator";

export const load = (label, combination, N, Mx, My = 0, V = "") => ({
  label,
  combination,
  N: String(N),
  Mx: String(Mx),
  My: String(My),
  V: String(V),
});

export const row = (place, bars, at) => ({ place, bars, at: String(at), edge: "" });

/** A 300x600 beam in C25/30 and B450C, with 4Ø20 below and 2Ø14 above at 40 mm, and stirrups Ø8/20. */
export function formWith(changes, language = "en") {
  return { ...exampleForm(language), rows: [row("bottom", "4Ø20", 40), row("top", "2Ø14", 40)], ...changes };
}

export const checkedWith = (changes, language = "en") =>
  checkedOf(readForm(formWith(changes, language), language), language);

export function reportWith(changes, { language = "en", detail = "governing" } = {}) {
  return reportOf({ checked: checkedWith(changes, language), job: formWith(changes).job, detail });
}

export const blocksOf = (report, kind) => report.blocks.filter((block) => block.kind === kind);

export const tablesOf = (report) =>
  blocksOf(report, "table").map(({ rows }) =>
    rows.map((cells) => cells.map(({ lines }) => lines.map((line) => flat(line).trim()).join(" "))),
  );

/** The value of printed numbers, in either language. */
export function onACalculator(rich) {
  const printed = rich.map(({ text, script }) => (script === "super" ? `^(${text})` : text)).join("");
  return calculated(printed.replace(/,/g, "."));
}
