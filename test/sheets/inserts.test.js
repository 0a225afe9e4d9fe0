import { domainPlan, examplePlan, forceTablePlan, outlinePlan } from "../../src/sheets/inserts";
import { cellAddress } from "../../src/sheets/kit/address";
import { COLUMN, destination, FORCE_ROWS, HOLLOW, INSERTS, RECTANGLE } from "./samples";

const EN = destination("en");
const formulas = (plan) => plan.cells.flatMap(({ formula }) => formula ?? []);
const texts = (plan) => plan.cells.flatMap(({ text }) => text ?? []);
const calling = (plan, name) => formulas(plan).filter((formula) => formula.includes(`${name}(`));

test.each([
  [{ row: 0, column: 0 }, "none", "A1"],
  [{ row: 9, column: 25 }, "both", "$Z$10"],
  [{ row: 0, column: 26 }, "column", "$AA1"],
  [{ row: 0, column: 16383 }, "none", "XFD1"],
])("the address of %j", (at, anchor, address) => {
  expect(cellAddress(at, anchor)).toBe(address);
});

describe("a domain", () => {
  test.each([
    ["two rows of bars", {}],
    ["Italian words and centimetres", { shape: "30x60 cm", bars: "inf 3Ø16 a 40; sup 2Ø14 a 40" }],
    ["bottom bars alone", { bars: "bottom 3Ø16 at 50" }],
  ])("of a rectangle with %s has a cell for each of its inputs", (_, change) => {
    const plan = domainPlan({ ...RECTANGLE, ...change }, EN);
    expect(plan.cells.flatMap(({ number }) => number ?? [])).toEqual(expect.arrayContaining([300, 600]));
    expect([calling(plan, "RC.DOMAIN").length, calling(plan, "RC.SEC.DOMAIN").length]).toEqual([1, 0]);
  });

  test("of a rectangle keeps a top cover that differs", () => {
    const plan = domainPlan({ ...RECTANGLE, bars: "bottom 3Ø16 at 40; top 2Ø14 at 55" }, EN);
    const d2 = cellAddress(
      plan.cells.find(({ number }) => number === 55),
      "both",
    );
    for (const formula of [...calling(plan, "RC.DOMAIN"), ...calling(plan, "RC.CHECK")]) {
      expect(formula).toContain(`"; d2="&${d2}`);
    }
  });

  test.each([
    ["side bars", { bars: COLUMN.bars }],
    ["two bottom rows", { bars: "bottom 3Ø16 at 40; bottom 2Ø16 at 90" }],
    ["a load with My", { loads: COLUMN.loads }],
    ["another shape", { shape: "T 300x600 flange 900x150" }],
    ["coordinates", HOLLOW],
    ["a row that is not symmetric", { bars: "bottom 1Ø12+1Ø26 at 40" }],
    ["an area that a cell of its own would refuse", { bars: "bottom 565.487 at 40" }],
    ["the exponent method, which RC.CHECK does not use", { options: "method=exponent" }],
    ["a mistake", { shape: "300x" }],
  ])("with %s goes through one RC.SECTION cell", (_, change) => {
    const plan = domainPlan({ ...RECTANGLE, ...change }, EN);
    expect(["RC.SECTION", "RC.SEC.DOMAIN", "RC.DOMAIN"].map((name) => calling(plan, name).length)).toEqual([1, 1, 0]);
  });
});

test.each(Object.entries(INSERTS))("at the selection, %s moves every address with it", (_, insert) => {
  const moved = (formula) =>
    formula.replace(/(\$)([A-Z])(\$?)(\d+)/g, (_, first, letter, second, row) => {
      const column = cellAddress({ row: 0, column: letter.charCodeAt(0) - 65 + 3 }, "none").slice(0, -1);
      return `${first}${column}${second}${Number(row) + 10}`;
    });
  const [home, there] = [insert(EN), insert(destination("en", { row: 10, column: 3 }))];
  expect(formulas(there)).toEqual(formulas(home).map(moved));
  expect(there.highlights.map(({ formula }) => formula)).toEqual(home.highlights.map(({ formula }) => moved(formula)));
});

test("what the user typed is text, and never part of a formula", () => {
  const typed = { shape: "=1+1", bars: "+cmd", concrete: "@x", steel: '")&A1&("', options: "-o" };
  const section = { ...RECTANGLE, ...typed };
  for (const plan of [domainPlan(section, EN), forceTablePlan(section, section.loads, EN)]) {
    const words = [...Object.values(typed), "=A1", "-SLU", "8/20"];
    expect(texts(plan)).toEqual(expect.arrayContaining(words));
    expect(formulas(plan).filter((formula) => words.some((word) => formula.includes(word)))).toEqual([]);
  }
});

describe("a force table", () => {
  test("has one check, in the sign of its rows whatever the section says", () => {
    const plan = forceTablePlan({ ...COLUMN, options: "sign=tension" }, FORCE_ROWS, EN);
    expect(plan.cells.filter(({ formula }) => formula?.includes("RC.SEC.CHECK"))).toEqual([
      expect.objectContaining({
        formula: expect.stringContaining('"sign=compression"'),
        spill: { rows: 5, columns: 1 },
      }),
    ]);
  });

  test.each(["", "12", "5 kN"])("never lets the unread cell '%s' pass for a force", (N) => {
    const plan = forceTablePlan(COLUMN, [{ label: "1", N, Mx: 0, My: 0 }], EN);
    const written = texts(plan).find((text) => text.startsWith("?"));
    expect(EN.evaluate("RC.SEC.CHECK", "300x300 | bottom 2Ø16 | 25 | 450", written, 0)[0][0].code).toBe("#VALUE!");
  });

  test("of ten thousand rows has no more formulas or styles than one of five", () => {
    const sizes = (rows) => {
      const plan = forceTablePlan(COLUMN, rows, EN);
      return [formulas(plan).length, plan.styles.length, Object.keys(plan.rowHeights).length];
    };
    expect(sizes(Array(10_000).fill(FORCE_ROWS[0]))).toEqual(sizes(FORCE_ROWS));
  });
});

test.each([
  ["400x700", 200, 350],
  ["circle 400", 200, 200],
  ["2400x250", 1200, 125],
])("the axes round %s have equal spans and hold it", (shape, halfWidth, halfHeight) => {
  const [{ bounds }] = outlinePlan({ ...COLUMN, shape, bars: "perimeter 8Ø16" }, EN).charts;
  expect(bounds.x[1] - bounds.x[0]).toBe(bounds.y[1] - bounds.y[0]);
  expect(Math.min(-bounds.x[0], bounds.x[1])).toBeGreaterThan(halfWidth);
  expect(Math.min(-bounds.y[0], bounds.y[1])).toBeGreaterThan(halfHeight);
});

test("a long section text is wrapped on the page", () => {
  const { cells, styles, print } = outlinePlan(HOLLOW, EN);
  const source = cells.find(({ formula }) => formula?.startsWith("=RC.SECTION("));
  const { row, column } = cells.find(({ formula }) => formula === `=${cellAddress(source, "both")}`);
  expect(source.column).toBeGreaterThan(print.area.columns);
  expect(styles).toContainEqual({
    area: { row, column, rows: 3, columns: print.area.columns - column },
    style: expect.objectContaining({ wrap: true, merge: true }),
  });
});

test("an example reads its arguments from cells and skips those left out", () => {
  const example = [300, 600, [[600, 1000]], null, 25, "B450C"];
  const entry = { name: "RC.MRD", description: "", parameterNames: ["b", "h", "As", "As1", "fck", "fyk"], example };
  expect(examplePlan(entry, EN).cells.at(-1)).toMatchObject({
    formula: "=RC.MRD($D$5,$D$6,$D$7:$E$7,,$D$8,$D$9)",
    spill: { rows: 1, columns: 2 },
  });
});
