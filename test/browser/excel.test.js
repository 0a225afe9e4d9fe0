import { areaAt } from "./support/addresses";
import { BEAM, squashLoad, TENSION } from "./support/beam";
import { openExcel } from "./support/excel";
import { OFFICE_CDN, useBrowser } from "./support/harness";

const site = useBrowser();
const withoutPaneChunks = (page) => page.route(/\/pane\/(?!taskpane\.)/, (route) => route.abort());

describe("the built functions, called by office.js", () => {
  let excel;
  beforeAll(async () => {
    // The pane's own chunks never arrive: the cells must not need them.
    excel = await openExcel(site, { before: withoutPaneChunks });
  });

  test("RC.MRD", async () => {
    expect(await excel.call("RC.MRD", ...BEAM, 0)).toEqual([[expect.closeTo(147.6, 1)]]);
  });

  test("RC.WK, for a tie", async () => {
    // 200 by 200 with 4Ø20 at 40, under 300 kN. EC2 §7.3.4 by hand, with fctm 2.565, Ecm 31476 and a cover of 30.
    const [As, fctm] = [400 * Math.PI, 2.565];
    const [rho, sigmaS] = [As / 200 ** 2, 300e3 / As];
    const strain = (sigmaS - ((0.4 * fctm) / rho) * (1 + (200e3 / 31476) * rho)) / 200e3;
    const spacing = 3.4 * 30 + (0.8 * 1 * 0.425 * 20) / rho;
    const result = await excel.call("RC.WK", 200, 200, "2Ø20", "2Ø20", 25, 450, -300, 0, 40, null, "code=EC2");
    expect(result).toEqual([[expect.closeTo(strain * spacing, 3)]]);
  });

  test("RC.DOMAIN", async () => {
    const domain = await excel.call("RC.DOMAIN", ...BEAM);
    const forces = domain.map(([N]) => N);
    expect([domain.length, domain[0].length, domain[100]]).toEqual([101, 2, domain[0]]);
    expect(Math.min(...forces)).toBeCloseTo(TENSION, 3);
    expect(Math.max(...forces)).toBeCloseTo(squashLoad(300), 1);
  });

  test("an error keeps its code and message, alone or in a column", async () => {
    expect(await excel.call("RC.MRD", 30, ...BEAM.slice(1))).toEqual([
      [{ error: "#VALUE!", message: expect.stringMatching(/^b = 30: .*\bmm\b/) }],
    ]);
    expect(await excel.call("RC.MRD", ...BEAM, [[0], [9000]])).toEqual([
      [expect.closeTo(147.6, 1)],
      [{ error: "#N/A", message: expect.stringMatching(/^NEd = 9000: .*\bthe\b/) }],
    ]);
  });
});

describe("the task pane", () => {
  const inkOf = (page) =>
    page
      .getByRole("tablist")
      .first()
      .evaluate((tabs) => getComputedStyle(tabs).color);

  test("speaks Italian in an Italian Excel, and so do the errors", async () => {
    const excel = await openExcel(site, { language: "it" });
    await excel.page.getByRole("button", { name: "Inserisci", exact: true }).waitFor();
    expect(await excel.page.getAttribute("html", "lang")).toBe("it");
    expect(await excel.call("RC.MRD", ...BEAM, 9000)).toEqual([
      [{ error: "#N/A", message: expect.stringMatching(/^NEd = 9000: .*\bsezione\b/) }],
    ]);
  });

  test.each([
    ["Office's dark theme", true, "light", "rgb(255, 255, 255)"],
    ["Office's light theme", false, "dark", "rgb(36, 36, 36)"],
    ["the system's theme where Office tells none", null, "dark", "rgb(255, 255, 255)"],
  ])("takes %s", async (_, dark, colorScheme, ink) => {
    const { page } = await openExcel(site, { dark, colorScheme });
    expect(await inkOf(page)).toBe(ink);
  });

  test("says what it is when opened outside Excel", async () => {
    const page = await site.open("taskpane.html", { locale: "it-IT" });
    expect(await page.getByRole("alert").textContent()).toMatch(/^Questa pagina è il riquadro attività/);
  });

  test("says so when its own files cannot be had", async () => {
    const { page } = await openExcel(site, { before: withoutPaneChunks });
    expect(await page.getByRole("alert").textContent()).toMatch(/^The pane could not be loaded/);
  });

  test("says so when office.js cannot be had", async () => {
    const page = await site.open("taskpane.html", {
      before: (page) => page.route(`${OFFICE_CDN}**`, (r) => r.abort()),
    });
    expect(await page.getByRole("alert").textContent()).toMatch(/^The pane could not be loaded/);
    expect(site.errors.splice(0)).toEqual([expect.stringContaining("CustomFunctions is not defined")]);
  });

  test("Insert sends input cells, formulas that read them, and a chart of the spill", async () => {
    const excel = await openExcel(site);
    await excel.page.locator("[name=b]").fill("350");
    await excel.page.getByRole("button", { name: "Insert", exact: true }).click();
    await excel.page.getByRole("status").filter({ hasText: "N–M" }).waitFor();
    const { sheet } = excel;
    const cellWith = (name) => sheet.filled().find(({ formula }) => formula?.includes(`${name}(`));
    const inputsOf = (name) => {
      const addresses = cellWith(name).formula.split(`${name}(`)[1].split(",").slice(0, 6);
      return addresses.map((address) => sheet.cell(address).value);
    };
    const inputs = [350, 600, "2Ø14+2Ø16", "2Ø14", "C25/30", "B450C"];
    expect(excel.workbook.sheets).toHaveLength(2);
    expect([inputsOf("RC.DOMAIN"), inputsOf("RC.CHECK")]).toEqual([inputs, inputs]);

    const { row, column } = cellWith("RC.DOMAIN");
    const [{ type, series }, ...otherCharts] = sheet.charts;
    const [domain, ...points] = series;
    expect([type, otherCharts]).toEqual(["XYScatterLines", []]);
    expect(domain).toMatchObject({
      chartType: "XYScatterLinesNoMarkers",
      x: { ...areaAt("A1:A101"), row, column },
      y: { ...areaAt("A1:A101"), row, column: column + 1 },
    });
    expect(new Set(points.map(({ chartType }) => chartType))).toEqual(new Set(["XYScatter"]));

    await excel.calculate();
    const forces = sheet.map(domain.x, ({ value }) => value).flat();
    expect(Math.max(...forces)).toBeCloseTo(squashLoad(350), 1);
  });
});
