import { CODE_NAMES } from "../../src/core/codes/code";
import { SHAPES } from "../../src/locale/pane/section";
import { UNCONFIRMED } from "../../src/locale/working";
import { reportHtml } from "../../src/report/render/html";
import { reportText } from "../../src/report/render/plain-text";
import { reportPlan } from "../../src/report/render/sheet";
import { wordFileName } from "../../src/report/render/word";
import { reportOf } from "../../src/taskpane/report/products";
import { VERSION } from "../../src/version";
import { blocksOf, checkedWith, formWith, load, reportWith, tablesOf } from "./support";

const summaryOf = (report) => tablesOf(report)[1].map((row) => row.slice(0, 4));
const overall = (report) => blocksOf(report, "verdict")[0].outcome;
const headings = (report) => blocksOf(report, "heading").map(({ text }) => text);

const LOADS = [
  load("A", "uls", 0, 100, 0, 150),
  load("B", "uls", 0, 200, 0, 50),
  load("C", "rare", 0, 140),
  load("D", "qp", 0, 100),
];

describe("a beam that passes", () => {
  const report = reportWith({ loads: LOADS });

  test("the summary names the governing load of each check", () => {
    expect(summaryOf(report).map(([name, label, , verdict]) => [name, label, verdict])).toEqual([
      ["Bending with axial force, ULS", "B", "Passes"],
      ["Shear, ULS", "A", "Passes"],
      ["Service stresses, SLS rare", "C", "Passes"],
      ["Service stresses, SLS quasi-perm.", "D", "Passes"],
      ["Crack width, SLS quasi-perm.", "D", "Passes"],
    ]);
    expect(overall(report)).toBe("passes");
  });

  test("a step gives its formula, numbers, result and clause", () => {
    // 0.9·560 · 2·50.27/200 · 450/1.15 · 2.5 = 247 830 N.
    expect(tablesOf(reportWith({ loads: LOADS }, { language: "it" })).flat()).toContainEqual([
      "Resistenza a taglio trazione VRsd = z · asw · fyd · (cot α + cot θ) · sin(α) = 504 · 502,7×10⁻³ · 391,3 · (0 + 2,5) · sin(90) = 247,8×10³ N",
      "VRsd",
      "247,8",
      "kN",
      "NTC 2018 §4.1.2.3.5.2",
    ]);
  });

  test("it says which loads the code exempts, and what the software is, and leaves the judgement blank", () => {
    const text = reportText(report);
    for (const words of ["no limit in the combination of: C.", `| Version | ${VERSION} |`, "docs/validation.md"]) {
      expect(text).toContain(words);
    }
    expect(blocksOf(report, "space")).toHaveLength(1);
  });

  test("a line that plays no part is left out, unless a formula quotes it", () => {
    const symbols = (code) =>
      tablesOf(reportWith({ code, loads: [load("C", "rare", 300, 50)] })).flatMap((rows) => rows.map((row) => row[1]));
    expect(symbols("NTC2018")).not.toContain("σm");
    expect(symbols("DM96")).toEqual(expect.arrayContaining(["σm", "σm,lim"]));
  });

  test("the model is plain data", () => {
    expect(JSON.parse(JSON.stringify(report))).toEqual(report);
  });
});

test("forty loads are all in the table, and are worked in full only on request", () => {
  const loads = Array.from({ length: 40 }, (_, i) => load(`L${i}`, "uls", 0, i === 17 ? 240 : 10 + i));
  const worked = (detail) => headings(reportWith({ loads }, { detail })).filter((text) => /load: /i.test(text));
  expect(worked("governing")).toEqual(["6.1 Governing load: L17 (ULS)"]);
  expect(worked("all")).toHaveLength(40);
  expect(tablesOf(reportWith({ loads })).filter((rows) => rows.length === 40)).toHaveLength(2);
});

test.each([
  [
    "no exposure",
    { exposure: "", loads: LOADS },
    "Crack width, SLS quasi-perm.",
    "Not checked (C; D): give the exposure",
  ],
  ["shear on a circle", { shape: "circle", loads: [load("A", "uls", 0, 10, 0, 10)] }, "Shear, ULS", "Not checked (A)"],
  ["no steel", { rows: [], loads: [load("A", "uls", 0, 10)] }, "Bending with axial force, ULS", "Not checked (A)"],
])("%s: the check shows as not made, and the report does not pass", (_, changes, name, words) => {
  const report = reportWith(changes);
  expect(summaryOf(report)).toContainEqual([name, "—", "—", "Not checked"]);
  expect(overall(report)).toBe("incomplete");
  expect(reportText(report)).toContain(words);
});

test("a failure outweighs a check that was not made", () => {
  const report = reportWith({ exposure: "", loads: [...LOADS, load("E", "uls", 9000, 100)] });
  expect(summaryOf(report)[0]).toEqual(["Bending with axial force, ULS", "E", expect.any(String), "FAILS"]);
  expect(overall(report)).toBe("fails");
  expect(reportText(report)).toContain("Mx–My domain: not drawn.");
});

test("no load is no pass, and a wrong field is no report", () => {
  expect(overall(reportWith({ loads: [] }))).toBe("incomplete");
  expect(checkedWith({ loads: [load("A", "uls", 0, "lots")] })).toBeUndefined();
});

test("a rule that was not confirmed stays marked, in the summary too", () => {
  const checked = checkedWith({ loads: LOADS });
  const clause = `Rule 1 (${UNCONFIRMED.en})`;
  const checks = checked.checks.map((check) => ({ ...check, lines: check.lines.map((line) => ({ ...line, clause })) }));
  const text = reportText(reportOf({ checked: { ...checked, checks }, job: formWith({}).job, detail: "governing" }));
  expect(text).toContain("| Passes | Rule 1 † |");
  expect(text).toContain("† Rule not confirmed");
  expect(text).toContain(`• ${clause}`);
});

test.each(CODE_NAMES)("under %s each verdict is that of its working, whatever the exposure", (code) => {
  for (const exposure of ["XC1", "XS3"]) {
    const rated = checkedWith({ code, exposure, loads: LOADS }).checks.filter(({ ratio }) => typeof ratio === "number");
    expect(rated.length).toBeGreaterThan(4);
    for (const { ratio, lines } of rated) expect(lines.find(({ symbol }) => symbol === "ratio")?.value).toBe(ratio);
  }
});

test("a method other than the code's is named beside its verdict", () => {
  expect(summaryOf(reportWith({ options: "method=allowable", loads: LOADS }))[0][0]).toContain("method=allowable");
});

const METHODS = ["", "method=exponent; eMin=code", "FC=1.2; law=block", "method=ghersi", "method=allowable"];

test.each(Object.keys(SHAPES).map((shape, i) => [shape, CODE_NAMES[i % 4], METHODS[i % 5]]))(
  "%s, %s, %s: nothing is left unworded, and the sheet holds finite numbers",
  (shape, code, options) => {
    const loads = [load("A", "uls", 300, 80, 20, 90), load("B", "uls", 0, 0), load("C", "frequent", -50, 40)];
    const report = reportWith({ shape, code, options, loads }, { language: "it", detail: "all" });
    expect(reportText(report)).not.toMatch(/undefined|NaN|Infinity|[{}$]|\de[-+]\d/);
    const { cells } = reportPlan(report);
    expect(cells.filter((cell) => !("text" in cell) && !Number.isFinite(cell.number))).toEqual([]);
  },
);

describe("what a user typed stays text", () => {
  const labels = ["=A1", "-SLU", "<b>&", "$MRd$ {reason}"];
  const job = { project: '<img src="x">\u0001', member: "a/b:c", engineer: "", checker: "", date: "1/2" };
  const report = reportWith({ job, loads: labels.map((label) => load(label, "uls", 0, 100)) });

  test("in HTML", () => {
    const html = reportHtml(report, new Map());
    expect(html).toContain(">&#60;b&#62;&#38;<");
    expect(html).not.toMatch(/<b>|<img src="x"/);
  });

  test("in plain text, where no line starts as a formula would", () => {
    const text = reportText(report);
    for (const label of labels) expect(text).toContain(`| ${label} |`);
    expect(text).not.toMatch(/^[-+=@]|\t/m);
  });

  test("in the sheet, which has no formula", () => {
    const { cells } = reportPlan(report);
    expect(cells.map(({ text }) => text)).toEqual(expect.arrayContaining([...labels, "1/2"]));
    expect(cells.filter((cell) => "formula" in cell)).toEqual([]);
  });

  test("but not in a file's name", () => {
    expect(wordFileName(report)).toBe("Report img src= x – a b c.docx");
  });
});
