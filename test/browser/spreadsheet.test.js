import { areaAt } from "./support/addresses";
import { squashLoad } from "./support/beam";
import { useBrowser } from "./support/harness";
import { cellAt, EVERYTHING, planOf } from "./support/plans";
import { openSpreadsheet } from "./support/spreadsheet";

const site = useBrowser();
const MRD = (b, rest = "") => `=RC.MRD(${b},600,"2Ø14+2Ø16","2Ø14",25,450${rest})`;

describe("the browser spreadsheet", () => {
  let sheet;
  beforeAll(async () => {
    sheet = await openSpreadsheet(site);
  });

  const newSheet = (plan = planOf({})) => sheet.port.addSheet(plan);
  const curve = () => sheet.charts.locator("[data-series] > path").first().getAttribute("d");

  async function messageAt(address) {
    await sheet.select(address);
    await sheet.message.getByText(`${address} · `).waitFor();
    return sheet.message.textContent();
  }

  test("opens on the worked beam, with its chart drawn", async () => {
    const cells = (await sheet.read("A1:Z120")).flat();
    expect(await sheet.sheetNames()).toEqual(["Beam"]);
    expect(cells).toContainEqual(expect.closeTo(147.6, 1));
    expect((await curve()).match(/L/g)).toHaveLength(100);
    expect(await sheet.page.locator("#notice").textContent()).toContain("by , where Italian Excel takes ;");
    expect(await sheet.pane.evaluate((pane) => pane.clientWidth)).toBe(350);
    await site.screenshot(sheet.page, "spreadsheet-en");
  });

  test("fill the form, insert, change b in its cell: the spilled domain and the chart change", async () => {
    await sheet.pane.locator("[name=b]").fill("350");
    await sheet.pane.getByRole("button", { name: "Insert", exact: true }).click();
    await sheet.pane.getByRole("status").filter({ hasText: "N–M" }).waitFor();
    const formulas = await sheet.formulas("A1:Z40");
    const row = formulas.findIndex((line) => line.some((formula) => formula.includes("RC.DOMAIN(")));
    const column = formulas[row].findIndex((formula) => formula.includes("RC.DOMAIN("));
    const [, b] = /RC\.DOMAIN\(([$A-Z\d]+),/.exec(formulas[row][column]);
    const spill = { row, column, rows: 101, columns: 1 };
    const greatestN = async () => Math.max(...(await sheet.port.readComputed(await sheet.activeSheet(), spill)).flat());
    expect(await greatestN()).toBeCloseTo(squashLoad(350), 1);
    const before = await curve();
    await site.screenshot(sheet.page, "spreadsheet-inserted");

    await sheet.type(b, "500");
    expect(await greatestN()).toBeCloseTo(squashLoad(500), 1);
    expect(await curve()).not.toBe(before);
  });

  test("offers the functions, with their descriptions, as one types", async () => {
    await newSheet();
    await sheet.type("B2", "=RC.CONC", { enter: false });
    await sheet.page.getByText("Design strength fcd of a concrete").first().waitFor();
    await site.screenshot(sheet.page, "spreadsheet-autocomplete");
    for (let i = 0; i < 2; i++) await sheet.page.keyboard.press("Escape");
    expect(await sheet.read("B2")).toEqual([[""]]);
  });

  test("passes blanks, skipped arguments, ranges and text as Excel would", async () => {
    await newSheet(planOf({ cells: [cellAt("A1", { number: 300 }), cellAt("A2", { text: "30 cm" })] }));
    await sheet.set("B1", MRD("A1:A2", ",Z9,,Z1:Z3"));
    await sheet.set("C1", '=RC.VRD(300,600,"8/20",25,450)-RC.VRD(300,600,"Ø8/20",25,450)');
    expect(await sheet.read("B1:C2")).toEqual([
      [expect.closeTo(147.6, 1), 0],
      [expect.closeTo(147.6, 1), ""],
    ]);
  });

  test("shows the message of the selected error, and goes on calculating", async () => {
    await newSheet();
    await sheet.set("A1", MRD(30));
    await sheet.set("B1", MRD(300, ",{0;9000}"));
    await sheet.set("C1", MRD("A1"));
    await sheet.set("D1", '=RC.AREA(RC.AREA("nonsense"))');
    await sheet.set("E1", "=RC.AREA(1,2,3,4)");
    await sheet.set("F1", MRD(300).replaceAll(",", ";"));
    await sheet.set("G1", "=1+1");
    expect(await sheet.read("G1")).toEqual([[2]]);
    expect(await messageAt("A1")).toMatch(/^A1 · #VALUE! · b = 30: /);
    await site.screenshot(sheet.page, "spreadsheet-error");
    expect(await messageAt("B2")).toMatch(/^B2 · #N\/A · NEd = 9000: /);
    expect(await messageAt("C1")).toMatch(/An argument holds this error/);
    expect(await messageAt("D1")).toMatch(/bars = "nonsense": /);
    expect(await messageAt("E1")).toMatch(/Too many arguments/);
    expect(await messageAt("F1")).toMatch(/takes commas between arguments/);

    await sheet.page.evaluate(() => void window.rcDemo.workbook.getActiveSheet().insertRows(0, 1));
    await sheet.calculated();
    expect(await messageAt("A2")).toMatch(/b = 30: /);
  });

  test("a chart keeps to its cells when the sheet scrolls or gains a row", async () => {
    await newSheet(EVERYTHING);
    await sheet.calculated();
    const [before, line] = [await sheet.charts.boundingBox(), await curve()];
    const rowHeights = () =>
      sheet.page.evaluate(() =>
        [...Array(12).keys()].map((row) => window.rcDemo.workbook.getActiveSheet().getRowHeight(row)),
      );
    const heights = await rowHeights();
    expect([heights[0], before.width, before.height]).toEqual([40, 5 * 64, heights.reduce((a, b) => a + b)]);
    await sheet.page.evaluate(() => void window.rcDemo.workbook.getActiveSheet().insertRows(0, 1).scrollToCell(0, 1));
    await sheet.calculated();
    const [{ x, y }, [inserted]] = [await sheet.charts.boundingBox(), await rowHeights()];
    expect([Math.round(before.x - x), Math.round(y - before.y), await curve()]).toEqual([120, inserted, line]);
  });

  test("one Undo takes back an insertion, its chart included", async () => {
    const name = await newSheet();
    await sheet.type("A1", "mine");
    await sheet.port.insertAt({ sheet: name, ...areaAt("A1") }, EVERYTHING, true);
    await sheet.calculated();
    await sheet.charts.waitFor();
    await sheet.page.keyboard.press("Control+z");
    await sheet.charts.waitFor({ state: "detached" });
    expect((await sheet.read("A1:B6")).flat().filter(Boolean)).toEqual(["mine"]);
  });

  test("a failure half-way leaves nothing, and restores what was overwritten", async () => {
    const name = await newSheet();
    await sheet.set("A1", "mine");
    const sheets = await sheet.sheetNames();
    const broken = { ...EVERYTHING, dropDowns: [{ area: areaAt("A2"), choices: null }] };
    await expect(sheet.port.insertAt({ sheet: name, ...areaAt("A1") }, broken, true)).rejects.toMatchObject({
      fault: "failed",
    });
    await expect(sheet.port.addSheet(broken)).rejects.toMatchObject({ fault: "failed" });
    expect(await sheet.sheetNames()).toEqual(sheets);
    expect((await sheet.read(`${name}!A1:B6`)).flat().filter(Boolean)).toEqual(["mine"]);
  });
});

test("in Italian and dark: the sheet, the pane and the errors follow, and leaving asks first", async () => {
  const sheet = await openSpreadsheet(site, { language: "it", dark: true });
  await sheet.pane.getByRole("button", { name: "Inserisci", exact: true }).waitFor();
  expect(await sheet.sheetNames()).toEqual(["Trave"]);
  await sheet.type("K9", MRD(300, ",9000"));
  await sheet.select("K9");
  await sheet.message.getByText(/NEd = 9000: .*\bsezione\b/).waitFor();
  await sheet.page.evaluate(() => void window.rcDemo.workbook.getActiveSheet().scrollToCell(34, 0));
  await sheet.calculated();
  await site.screenshot(sheet.page, "spreadsheet-it-dark");

  const english = sheet.page.getByRole("link", { name: "English" });
  expect(await english.getAttribute("href")).toBe("?lang=en&theme=dark");
  const asked = new Promise((resolve) =>
    sheet.page.once("dialog", (dialog) => dialog.dismiss().then(() => resolve(dialog.type()))),
  );
  await english.click({ noWaitAfter: true });
  expect(await asked).toBe("beforeunload");
});
