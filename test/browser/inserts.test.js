import FUNCTIONS from "#function-metadata";
import { LANGUAGES } from "../../src/locale/language";
import { COMMON, VERDICTS } from "../../src/locale/sheets/common";
import { INSERTS as WORDS } from "../../src/locale/sheets/inserts";
import { contourPlan, domainPlan, forceTablePlan } from "../../src/sheets/inserts";
import { Sheet } from "../../src/sheets/kit/sheet";
import { selfTestPlan, selfTestResult } from "../../src/sheets/self-test";
import { COLUMN, destination, exampleOf, INSERTS } from "../sheets/samples";
import { FCD, FYD } from "../support/by-hand";
import { useBrowser } from "./support/harness";
import { expectAllNear, useSheets } from "./support/planned-sheet";

const site = useBrowser();

const extremes = (points, axis) => [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[axis])));

describe.each(LANGUAGES)("in %s", (language) => {
  const add = useSheets(site, language);
  const [pass, fail, error] = [VERDICTS.pass, VERDICTS.fail, VERDICTS.error].map((words) => words[language]);

  async function insert(name, errors = 0) {
    const sheet = await add(INSERTS[name](destination(language)));
    expect(sheet.faults()).toHaveLength(errors);
    await sheet.screenshot(`insert-${name}-${language}`);
    return sheet;
  }

  test("a rectangle's domain follows its width, and its labels stay text", async () => {
    const sheet = await insert("rectangle");
    expectAllNear(sheet.numbers("=A1"), [0, 130.9, 130.9 / 147.6]);
    expect(["=A1", "-SLU", "8/20"].map((label) => sheet.row(label).at(-1))).toEqual([pass, pass, fail]);
    expect(sheet.row(COMMON.governingLoad[language])[0]).toBe("8/20");
    expect(sheet.row(COMMON.sectionAsRead[language])[0]).toMatch(/^300x600 \| bottom 2Ø14\+2Ø16 at 40; top 2Ø14/);
    const steel = ((710 + 307.9) * FYD) / 1000;
    expectAllNear(extremes(sheet.points(0, 0), 0), [-steel, steel + 0.18 * FCD * 1000]);
    await sheet.fill({ [COMMON.b[language]]: 400 });
    expectAllNear(extremes(sheet.points(0, 0), 0), [-steel, steel + 0.24 * FCD * 1000]);
  });

  test("a section's domain has the allowable one inside it", async () => {
    const sheet = await insert("domain");
    const steel = 8 * 153.94;
    expectAllNear(sheet.numbers(COMMON.greatestRatio[language]), [1]);
    expectAllNear(extremes(sheet.points(0, 0), 0), [(-steel * FYD) / 1000, (steel * FYD + 280_000 * FCD) / 1000]);
    expectAllNear([extremes(sheet.points(0, 1), 0)[0]], [(-steel * 255) / 1000]);
  });

  test("the contour reaches the resistances about both axes", async () => {
    const sheet = await insert("contour");
    expectAllNear(
      [0, 1].flatMap((axis) => extremes(sheet.points(0, 0), axis)),
      [-418.65, 418.65, -233.03, 233.03],
    );
    expectAllNear([sheet.numbers("SLU 2").at(-1)], [1]);
    expect(sheet.points(0, 2)).toEqual([[292.4145428, 135.6689368]]);
    // Typed with its unit, the governing moment is left out of the chart, and not drawn at 0.
    await sheet.set("SLU 2", "900 kNm", { index: 1 });
    expect(sheet.points(0, 2)).toEqual([[200, 0]]);
    expect(sheet.banner()).toBe(`${VERDICTS.loadsFail[language]}1. ${COMMON.notDrawn[language]}1`);
  });

  test("a chart draws only the loads of its own curve, and says when another fails", async () => {
    const loads = [
      { label: "a", N: 1300, Mx: 0, My: -100 },
      { label: "b", N: 0, Mx: 300, My: 0 },
    ];
    const tally = `${VERDICTS.loadsFail[language]}1. ${COMMON.notDrawn[language]}1`;
    const drawn = (sheet) => [...new Set([1, 2].flatMap((series) => sheet.points(0, series)).map(String))];
    const contour = await add(contourPlan({ ...COLUMN, loads }, destination(language), 1300));
    expect([drawn(contour), contour.banner()]).toEqual([["0,-100"], tally]);

    const domain = await add(domainPlan({ ...COLUMN, loads }, destination(language), { angle: 90 }));
    expect([drawn(domain), domain.banner()]).toEqual([["1300,-100"], tally]);
    const upper = domain
      .points(0, 0)
      .filter(([, M]) => M > 0)
      .sort(([a], [b]) => a - b);
    const next = upper.findIndex(([N]) => N > 1300);
    const [[N0, M0], [N1, M1]] = upper.slice(next - 1);
    expectAllNear([M0 + ((M1 - M0) * (1300 - N0)) / (N1 - N0)], [233.03], 0.005);
    await domain.fill({ [COMMON.angle[language]]: 0 });
    expect(drawn(domain)).toEqual(["0,300"]);
    await domain.fill({ [COMMON.angle[language]]: 45 });
    expect(drawn(domain)).toEqual(["#N/A,#N/A"]);
  });

  test("the moment–curvature curve ends at MRd, with a load on it and one beyond it", async () => {
    const sheet = await insert("curvature");
    const curve = sheet.points(0, 0);
    expectAllNear([curve.at(-1)[1]], [147.6]);
    const [[curvature, moment], , beyond] = sheet.points(0, 1);
    const next = curve.findIndex(([, M]) => M >= moment);
    expect([moment, curvature > curve[next - 1][0], curvature <= curve[next][0]]).toEqual([130.9, true, true]);
    expectAllNear(beyond, [curve.at(-1)[0], 160], 1e-9);
  });

  test("an outline follows its shape, and a hollow one has its hole", async () => {
    const solid = await insert("outline");
    await solid.fill({ [COMMON.shape[language]]: "500x700" });
    expect([0, 1].map((series) => extremes(solid.points(0, series), 0))).toEqual([
      [-250, 250],
      [-210, 210],
    ]);
    const hollow = await insert("hollow");
    expect([0, 1, 2].map((series) => extremes(hollow.points(0, series), 1)[1])).toEqual([400, 250, 350]);
  });

  test("a force table counts its failures and errors, and does not pass while a row is unread", async () => {
    const sheet = await insert("forces", 1);
    const verdicts = () => ["=A1", "SLU 4", "1/2"].map((label) => sheet.row(label).at(-1));
    expectAllNear([sheet.numbers("=A1").at(-1)], [1300 / ((8 * 153.94 * FYD + 280_000 * FCD) / 1000)]);
    expect(sheet.row(COMMON.governingLoad[language])[0]).toBe("SLU 3");
    expect([sheet.numbers(WORDS.failingRows[language]), sheet.banner()]).toEqual([[1, 1], VERDICTS.someFail[language]]);
    await sheet.set("SLU 3", 0, { nth: 1, index: 2 });
    expect([verdicts(), sheet.banner()]).toEqual([[pass, error, pass], VERDICTS.incomplete[language]]);
    await sheet.set("SLU 4", 4000);
    expect([sheet.row(COMMON.governingLoad[language])[0], sheet.banner()]).toEqual([
      "SLU 4",
      VERDICTS.allPass[language],
    ]);
  });

  test("a long force table finds its governing row, at the selection", async () => {
    const rows = Array.from({ length: 300 }, (_, i) => ({
      label: `${i}`,
      N: 1300,
      Mx: i === 250 ? 418.649 : i,
      My: 0,
    }));
    const blank = await add(new Sheet(language).plan("Blank"));
    const origin = { row: 3, column: 2 };
    await blank.spreadsheet.port.insertAt(
      { sheet: blank.name, ...origin },
      forceTablePlan(COLUMN, rows, destination(language, origin)),
    );
    const cells = (await blank.read({ ...origin, rows: 20, columns: 10 })).find(
      ([label]) => label === COMMON.governingLoad[language],
    );
    expect(cells[3]).toBe("250");
    expectAllNear([cells[8]], [1]);
  });

  test("the self-test passes, with its one error on purpose", async () => {
    const { plan, area } = selfTestPlan(language);
    const sheet = await add(plan);
    await sheet.screenshot(`self-test-${language}`);
    const { failures } = selfTestResult(await sheet.read(area), {}, "1.0.0", language);
    expect([failures, sheet.faults().length, sheet.banner()]).toEqual([[], 1, VERDICTS.allPass[language]]);
  });

  // The examples differ between the languages in their headings alone, so each language takes every other one.
  const share = FUNCTIONS.filter((_, index) => LANGUAGES[index % 2] === language);

  test("the functions' examples compute", async () => {
    for (const entry of share) {
      const sheet = await add(exampleOf(entry, language));
      expect([entry.name, sheet.faults()]).toEqual([entry.name, []]);
      if (/FRAME|COMBO|RC\.MRD|LOADS/.test(entry.name)) await sheet.screenshot(`example-${entry.name}`);
    }
  });
});
