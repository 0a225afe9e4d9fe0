import { CODE_NAMES } from "../../src/core/codes/code";
import { BEAM } from "../../src/locale/sheets/beam";
import { COMMON, VERDICTS } from "../../src/locale/sheets/common";
import { SETTINGS } from "../../src/locale/sheets/settings";
import { TEMPLATES } from "../../src/sheets/templates";
import { addressOf, cellArea } from "../../src/taskpane/workbook/areas";
import { template } from "../sheets/samples";
import { useBrowser } from "./support/harness";
import { expectAllNear, useSheets } from "./support/planned-sheet";

const site = useBrowser();
const [PASS, FAIL, ERROR] = [VERDICTS.pass.en, VERDICTS.fail.en, VERDICTS.error.en];
const SOURCE_MATERIALS = { "Design code": "DM96", Concrete: "Rck 25", Steel: "FeB44k" };

describe("in Italian", () => {
  const add = useSheets(site, "it");

  test.each(TEMPLATES.map(({ id }) => id))(
    "%s computes and passes, and its Italian settings are understood",
    async (id) => {
      const plan = template(id, "it");
      const sheet = await add(plan);
      expect([sheet.faults(), sheet.banner()[0]]).toEqual([[], "✓"]);
      await sheet.screenshot(`template-${id}-it`);
      const words = { beam: ["zone", "span"], column: ["slender", "model"], whatIf: ["law", "block"] }[id];
      if (words) await sheet.fill({ [SETTINGS[words[0]].it]: SETTINGS[words[1]].it });
      expect(sheet.faults()).toEqual([]);
    },
  );
});

describe("in English", () => {
  const add = useSheets(site, "en");

  test.each(TEMPLATES.map(({ id }) => id))("%s computes under every code, and fails safe", async (id) => {
    const sheet = await add(template(id));
    expect([sheet.faults(), sheet.banner()[0]]).toEqual([[], "✓"]);
    await sheet.screenshot(`template-${id}-en`);
    for (const code of CODE_NAMES) {
      await sheet.fill({ "Design code": code });
      expect([code, sheet.faults(), sheet.banner()[0]]).toEqual([code, [], expect.stringMatching(/[✓✗]/)]);
    }
    await sheet.fill({ [SETTINGS.other.en]: "gamma=?" });
    expect([sheet.banner(), sheet.count(PASS)]).toEqual([VERDICTS.incomplete.en, 0]);
  });

  test("the beam gives the published values, for either sign, and follows the code", async () => {
    const sheet = await add(template("beam"));
    expectAllNear(sheet.numbers("Bending MEd, MRd"), [130.9, 147.6, 130.9 / 147.6]);
    const VRd = (0.9 * 560 * ((2 * 50.265) / 200) * (450 / 1.15) * 2.5) / 1000;
    expectAllNear(sheet.numbers("Shear VEd, VRd"), [120, VRd, 120 / VRd]);
    expect(sheet.row("Bending MEd, MRd")[0]).toMatch(/^NTC 2018/);

    const hogging = { "Bending moment MEd": -130.9, "Moment, rare": -135.7, "Moment, frequent": -135.7 };
    await sheet.fill({ ...hogging, [COMMON.As.en]: "3Ø14", [COMMON.As1.en]: "3Ø14+3Ø16" });
    expectAllNear(sheet.numbers("Concrete stress σc, rare"), [8.214, 15, 8.214 / 15]);
    expectAllNear(sheet.numbers("Steel stress σs, rare"), [253.6, 360, 253.6 / 360]);
    expectAllNear(sheet.numbers("Crack width wk, frequent"), [0.18937, 0.4, 0.47342]);

    const seismic = { "Design code": "NTC2008", "Ductility class": "B", Stirrups: "Ø8/10" };
    await sheet.fill({ ...seismic, [COMMON.As.en]: "2Ø14", [COMMON.As1.en]: "2Ø14+2Ø16" });
    expectAllNear(sheet.numbers("Bending MEd, MRd"), [-130.9, -147.6, 130.9 / 147.6]);
    expectAllNear(sheet.numbers(COMMON.detailing.en), [7.1 / 2 / 3.079]);
    expect(sheet.row("Bending MEd, MRd")[0]).toMatch(/^NTC 2008/);
    expect(sheet.banner()).toBe(VERDICTS.someFail.en);

    await sheet.fill({ "Design code": "EC2", "Ductility class": "no" });
    expect(sheet.row("Crack width wk, frequent").slice(-3)).toEqual(["–", "mm", "–"]);
    expectAllNear(sheet.numbers("Concrete design strength fcd").slice(0, 1), [25 / 1.5]);
  });

  test.each([
    ["a width in centimetres", { "Width b": 30 }],
    ["no stirrups", { Stirrups: "" }],
    ["no exposure class", { "Exposure class": "" }],
    ["a moment that is text", { "Bending moment MEd": "-130 kNm" }],
  ])("the beam does not pass with %s", async (_, change) => {
    const sheet = await add(template("beam"));
    await sheet.fill(change);
    expect(sheet.banner()).toMatch(/^[!✗]/);
  });

  test("the column gives the published moment, and its governing row follows the loads", async () => {
    const sheet = await add(template("column"));
    await sheet.fill({ ...SOURCE_MATERIALS, [SETTINGS.other.en]: "Es=208000" });
    const [, , lambda, , MEd] = sheet.numbers("ULS 3");
    expectAllNear([lambda, MEd], [(4000 * Math.sqrt(12)) / 300, 40.75], 0.005);
    expect(sheet.points(0, 1)[2]).toEqual([778.09, MEd]);

    await sheet.set("ULS 2", 150, { index: 1 });
    expect([sheet.row("Governing load")[0], sheet.row("ULS 2").at(-1)]).toEqual(["ULS 2", FAIL]);
    expect(sheet.points(0, 2)[0][0]).toBe(282.26);

    await sheet.set("ULS 2", "x", { index: 1 });
    expect([sheet.row("ULS 2").at(-1), sheet.banner()]).toEqual([ERROR, VERDICTS.incomplete.en]);
  });

  test("a column that buckles fails and governs, and its section text carries the code", async () => {
    const sheet = await add(template("column"));
    await sheet.write("Design code", "EC2");
    await sheet.write(SETTINGS.slender.en, SETTINGS.model.en);
    await sheet.write("Buckling length l0", 6000);
    await sheet.set("ULS 2", 1650);
    expect([sheet.row("ULS 2", 0).slice(-2), sheet.banner()]).toEqual([["∞", FAIL], VERDICTS.someFail.en]);
    expect(sheet.row("Governing load")[0]).toBe("ULS 2");
    expect(sheet.row("Axial force and bending, worst load").at(-1)).toBe(FAIL);
    expect(sheet.row("Section as read")[0]).toContain("code=EC2");
  });

  test("a column without loads does not pass", async () => {
    const plan = template("column");
    const { row } = plan.cells.find(({ text }) => text === "ULS 1");
    const isLoad = (cell) => "number" in cell && cell.row >= row;
    const sheet = await add({ ...plan, cells: plan.cells.filter((cell) => !isLoad(cell)) });
    expect(sheet.banner()).toBe(VERDICTS.incomplete.en);
  });

  test("the footing gives the published values, and refuses a soil in kg/cm²", async () => {
    const sheet = await add(template("footing"));
    await sheet.fill({ ...SOURCE_MATERIALS, "Height H": 400, "Share of fyd in the bars": "" });
    expectAllNear(sheet.numbers("Soil pressure, and overturning"), [0.268431, 0.3, 0.268431 / 0.3]);
    expectAllNear(sheet.numbers(/^Rigid pad/), [375, 400, 375 / 400]);
    expectAllNear(sheet.numbers("Tie along L"), [416.8, 518.1, 416.8 / 518.1]);
    expectAllNear([sheet.numbers(/^Punching/)[1]], [565.6]);
    await sheet.fill({ "Design soil resistance": 3 });
    expect(sheet.row("Soil pressure, and overturning").at(-1)).toBe(ERROR);
  });

  test("the frame gives the envelope of an independent solver and the published resistances", async () => {
    const sheet = await add(template("frame"));
    await sheet.fill({ "Trim the support moments": "no" });
    const ultimate = (zone, ...places) => places.map((place) => sheet.numbers(zone, 1)[place]);
    expectAllNear(ultimate("AB, left end", 1, 3, 4, 5), [-100.5, 65.03, 62.14, 162.06], 0.003);
    expectAllNear(ultimate("AB, right end", 0, 4), [-165.237, 147.894]);
    expectAllNear(ultimate("BC, left end", 0, 1, 4, 5), [-189.345, -197.35, 209.176, 243.09], 0.003);
    expectAllNear(ultimate("BC, middle", 2, 3), [165.309, 194.18]);
    const columnWeight = 1.4 * 0.3 * 0.3 * 4.25 * 25;
    expectAllNear(sheet.numbers("B, N max").slice(0, 1), [1.4 * 300 + 147.894 + 209.176 + columnWeight]);
    // The source prints 113.86, 100.43 and 92.37 for spans that are known only roughly.
    expectAllNear(sheet.numbers("BC, middle", 2).slice(0, 3), [113.86, 100.43, 92.37], 0.015);
    expect(sheet.points(0, 3).map(([x]) => x)).toEqual([
      0, 600, 600, 1500, 1500, 3000, 3000, 4200, 4200, 8300, 8300, 9000,
    ]);
  });

  test("the frame fails where bars stop short, and gives no verdict where zones overlap", async () => {
    const sheet = await add(template("frame"));
    await sheet.set("BC, left end", 400, { index: 2 });
    expect(sheet.row("BC, middle", 1).at(-1)).toBe(FAIL);
    await sheet.set("BC, left end", 5500, { index: 2 });
    expect([sheet.row("BC, middle", 1).at(-1), sheet.row("BC, right end", 1).at(-1)]).toEqual([ERROR, ERROR]);
  });

  test("the what-if grid gives the fibre solver's resistance, and names the first steel that passes", async () => {
    const sheet = await add(template("whatIf"));
    await sheet.fill({ [COMMON.As1.en]: 600, "Axial force NEd": 500, "Sagging moment MEd": 300 });
    for (const [index, As] of [600, 1000, 1400].entries()) await sheet.set("h [mm]", As, { index });
    // 600 is also the top steel and the head of a column, so the rows for h = 600 are its third and fifth cells.
    expectAllNear(sheet.numbers(600, 4).slice(0, 3), [241.861, 307.627, 367.469]);
    expect([sheet.row(600, 2).at(-1), sheet.row(350).at(-1)]).toEqual(["✓ 1000", "✗ None passes"]);
  });

  test("a value typed with its unit reaches a chart as a gap, never as text or as 0", async () => {
    const whatIf = await add(template("whatIf"));
    await whatIf.fill({ "Sagging moment MEd": "180 kNm" });
    await whatIf.spreadsheet.set(
      `${whatIf.name}!${addressOf(cellArea({ row: whatIf.after("h [mm]")[0].row + 1, column: 0 }))}`,
      "30 cm",
    );
    await whatIf.refresh();
    expect(whatIf.points(0, 0).slice(0, 2)).toEqual([
      ["#N/A", expect.any(Number)],
      [350, expect.any(Number)],
    ]);
    expect(whatIf.points(0, 6)[1]).toEqual([350, "#N/A"]);
    const beam = await add(template("beam"));
    await beam.fill({ [BEAM.MEd.en]: "500 kNm" });
    expect(beam.points(0, 1)).toEqual([[0, "#N/A"]]);
  });
});
