import { TEMPLATES } from "../../src/sheets/templates";
import { useBrowser } from "./support/harness";
import { openPane } from "./support/pane";

const site = useBrowser();

const cellCalling = (sheet, name) => sheet.filled().find(({ formula }) => formula?.startsWith(`=${name}(`));

test("Insert writes live formulas and a chart, with the ULS loads and their labels as text", async () => {
  const pane = await openPane(site, { language: "it" });
  await pane.fill({ "loads.0.label": "=A1", "loads.1.label": "-SLU", "loads.0.Mx": "73,8" });
  expect(await pane.insert()).toMatch(/^Inserito nel nuovo foglio/);
  await pane.excel.calculate();
  const { sheet } = pane.excel;
  const texts = sheet.filled().flatMap(({ formula, value }) => (formula ? [] : value));
  expect(texts).toEqual(expect.arrayContaining(["=A1", "-SLU", 73.8, 300, 600]));
  expect(texts).not.toContain("SLE 1");
  expect(sheet.formulas().join()).toContain("RC.CHECK(");
  const { row, column } = cellCalling(sheet, "RC.DOMAIN");
  expect(sheet.charts[0].series[0]).toMatchObject({
    x: { row, column, rows: 101 },
    y: { row, column: column + 1, rows: 101 },
  });
});

test.each([
  ["domain", "RC.SEC.DOMAIN"],
  ["contour", "RC.SEC.MXMY"],
  ["curvature", "RC.SEC.MCURV"],
  ["outline", "RC.SEC.OUTLINE"],
])("the %s of a hollow section is inserted as %s, and spills", async (what, name) => {
  const pane = await openPane(site);
  await pane.fill({ shape: "ring" });
  await (what === "outline" ? pane.fill({ what }) : pane.show(what));
  await pane.insert();
  await pane.excel.calculate();
  expect(cellCalling(pane.excel.sheet, name).spill.length).toBeGreaterThan(50);
  expect(pane.excel.sheet.charts).toHaveLength(1);
});

test("the inserted domain lies in the plane of the chosen load, as the one on show does", async () => {
  const pane = await openPane(site);
  await pane.fill({ "loads.1.Mx": "-120", "loads.1.My": "-45" });
  await pane.insert();
  const { sheet } = pane.excel;
  const [, angle] = cellCalling(sheet, "RC.SEC.DOMAIN").formula.split(",");
  expect(sheet.cell(angle.replaceAll("$", "")).value).toBe(20.556);
});

test("at the selection it asks before overwriting, and Escape or Cancel leaves the sheet alone", async () => {
  const pane = await openPane(site);
  const { sheet, workbook } = pane.excel;
  sheet.type("C3", "mine");
  workbook.select("C3");
  const before = sheet.state();
  await pane.fill({ where: "selection" });
  const dialog = pane.page.getByRole("alertdialog");
  for (const decline of [() => pane.page.keyboard.press("Escape"), () => pane.page.keyboard.press("Enter")]) {
    await pane.button("Insert").click();
    expect(await dialog.innerText()).toContain("C3");
    await dialog.locator("button:focus", { hasText: "Cancel" }).waitFor();
    for (const name of ["Overwrite", "Cancel"]) {
      await pane.page.keyboard.press("Tab");
      expect(await dialog.locator("button:focus").innerText()).toBe(name);
    }
    await decline();
    await pane.page.locator("button:focus", { hasText: "Insert" }).waitFor();
    await dialog.waitFor({ state: "detached" });
    await pane.page.getByRole("progressbar").waitFor({ state: "detached" });
    expect(sheet.state()).toEqual(before);
  }
  await pane.button("Insert").click();
  await pane.button("Overwrite").click();
  expect(await pane.outcome()).toBe("Written at C3 on “Sheet1”.");
  expect(sheet.cell("C3").value).not.toBe("mine");
  expect(workbook.sheets).toHaveLength(1);
});

test.each([
  ["a protected sheet", "selection", (excel) => (excel.sheet.protected = true), /is protected/],
  ["a protected workbook", "sheet", (excel) => (excel.workbook.protected = true), /is protected/],
  ["a cell being edited", "sheet", (excel) => (excel.workbook.editing = true), /being edited/],
  ["the sheet's edge", "selection", (excel) => excel.workbook.select("XFD1"), /edge of the sheet/],
  ["a failure half way", "sheet", (excel) => excel.failAt("SetXAxisValues"), /did not succeed/],
])("%s gives a clear message and leaves nothing", async (_, where, arrange, message) => {
  const pane = await openPane(site);
  arrange(pane.excel);
  await pane.fill({ where });
  expect(await pane.insert()).toMatch(message);
  expect(pane.excel.workbook.sheets.map((sheet) => sheet.filled())).toEqual([[]]);
});

test("each template is one click", async () => {
  const pane = await openPane(site, { language: "it" });
  await pane.view("templates");
  for (const { title, plan } of TEMPLATES) {
    await pane.button(`Inserisci: ${title.it}`).click();
    expect(await pane.outcome()).toContain(plan("it").name);
    expect(pane.excel.sheet.formulas()).toEqual(
      plan("it")
        .cells.toSorted((a, b) => a.row - b.row || a.column - b.column)
        .flatMap(({ formula }) => formula ?? []),
    );
  }
  expect(pane.excel.workbook.sheets).toHaveLength(1 + TEMPLATES.length);
});
