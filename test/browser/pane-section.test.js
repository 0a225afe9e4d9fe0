import SAMPLE from "../taskpane/samples/saved-form-1.json";
import { useBrowser } from "./support/harness";
import { openPane } from "./support/pane";

const site = useBrowser();
const FIRST_KEY = "rc-excel.form.1";

const outlineSize = (pane) =>
  pane.figure.locator("[data-part=outline]").evaluate((path) => path.getBBox().width / path.getBBox().height);

test("it opens on a worked beam, drawn to scale, and follows each keystroke", async () => {
  const pane = await openPane(site);
  // 120 over 147.6 kNm.
  expect(await pane.page.locator('[data-load="0"] [data-check]').innerText()).toContain("0.81");
  expect(await pane.verdict.getAttribute("data-verdict")).toBe("passes");
  expect(await outlineSize(pane)).toBeCloseTo(0.5);
  await pane.fill({ b: "45 cm" });
  expect(await outlineSize(pane)).toBeCloseTo(0.75);
  await pane.fill({ b: "300", "loads.0.Mx": "295,2" });
  expect(await pane.verdict.innerText()).toMatch(/Fails\s+max 2.00: ULS 1, resistance/);
});

test("a half-typed field keeps the last drawing as out of date, with no verdict and nothing to insert", async () => {
  const pane = await openPane(site, { language: "it" });
  await pane.fill({ h: "6" });
  expect(await pane.errorOf("h")).toMatch(/50/);
  expect(await outlineSize(pane)).toBeCloseTo(0.5);
  expect(await pane.figure.innerText()).toContain("Non aggiornato");
  expect(await pane.verdict.getAttribute("data-verdict")).toBe("none");
  await pane.show("domain");
  expect(await pane.page.locator("[data-check], [data-series=Verificata] circle").count()).toBe(0);
  expect(await pane.insert()).toMatch(/Correggi prima/);
  expect(pane.excel.workbook.sheets).toHaveLength(1);

  await pane.fill({ h: "600", "loads.1.N": "-" });
  expect(await pane.verdict.getAttribute("data-verdict")).toBe("none");
  await pane.fill({ "loads.1.N": "600,5" });
  expect(await pane.verdict.innerText()).toMatch(/Verificata\s+max 0,\d\d/);
  expect(await pane.figure.getAttribute("data-stale")).toBe("false");
});

test("rows of bars, bars by coordinates and loads can be added and removed", async () => {
  const pane = await openPane(site);
  await pane.button("Add a row of bars").click();
  await pane.fill({ "rows.2.place": "sides", "rows.2.bars": "1fi12" });
  await pane.button("Remove, row 2").click();
  await pane.button("Coordinates").click();
  await pane.page.keyboard.type("0 250,5 Ø20");
  expect(await pane.page.locator("code").innerText()).toMatch(/at 40; sides 1Ø12 at 40; 1?Ø20 at \(0, 250.5\) \|/);

  await pane.button("Add a load").click();
  await pane.page.keyboard.type("9000");
  await pane.show("domain");
  expect(await pane.figure.locator("[data-series=Fails] text").textContent()).toBe("ULS 4");
  await pane.show("contour");
  expect(await pane.figure.locator("svg").count()).toBe(0);
  expect(await pane.figure.innerText()).toMatch(/kN/);
  await pane.button("Remove, load 4").click();
  expect(await pane.page.locator("[data-note]").innerText()).toBe("N = 0 kN · 1 at another N");
});

describe("reading a section back", () => {
  const TEXT = "T 250x700 flange 900x120 | bottom 3Ø20 at 45 | C30/37 | B450C | code=EC2";

  test("from the selected cell, and undoing it", async () => {
    const pane = await openPane(site);
    const read = () =>
      pane.page
        .getByRole("button", { name: /^From cell/ })
        .click()
        .then(pane.outcome);
    expect(await read()).toMatch(/no section in or near/);
    pane.excel.sheet.type("C4", TEXT);
    pane.excel.workbook.select("C4");
    expect(await read()).toMatch(/read from C4/);
    expect(await pane.page.locator("code").innerText()).toBe(TEXT);
    await pane.button("Undo").click();
    expect(await pane.field("b").inputValue()).toBe("300");
  });

  test("from a pasted text, whose faults are told", async () => {
    const pane = await openPane(site);
    await pane.fill({ sectionText: TEXT.replace("C30/37", "C30/") });
    await pane.page.keyboard.press("Enter");
    expect(await pane.errorOf("sectionText")).toMatch(/^C30\/: /);
    await pane.fill({ sectionText: TEXT });
    await pane.button("Read").click();
    expect(await pane.field("flangeWidth").inputValue()).toBe("900");
  });

  test.each(["T", "polygon"])("from the %s that was inserted", async (shape) => {
    const pane = await openPane(site);
    await pane.fill({ shape, concrete: "C32/40" });
    const inserted = await pane.page.locator("code").innerText();
    await pane.insert();
    await pane.excel.calculate();
    await pane.fill({ shape: "circle", concrete: "C20/25" });
    await pane.page.getByRole("button", { name: /^From cell/ }).click();
    expect(await pane.outcome()).toMatch(/Section read from/);
    expect(await pane.page.locator("code").innerText()).toBe(inserted);
  });
});

describe("the saved form", () => {
  const storing = (text) => (page) =>
    page.addInitScript(
      ([key, text]) => localStorage.getItem(key) ?? localStorage.setItem(key, text),
      [FIRST_KEY, text],
    );

  test("the sample opens, and a half-typed field survives closing the pane", async () => {
    const pane = await openPane(site, { before: storing(JSON.stringify(SAMPLE)) });
    expect(await pane.field("loads.0.label").inputValue()).toBe("=A1");
    expect(await pane.errorOf("rows.1.bars")).toBeTruthy();
    await pane.fill({ concrete: "C3" });
    await pane.page.reload();
    expect(await pane.field("concrete").inputValue()).toBe("C3");
  });

  test("one that cannot be read is announced and kept", async () => {
    const pane = await openPane(site, { before: storing('{"version":9}') });
    await pane.page.getByText(/could not be opened/).waitFor();
    await pane.fill({ b: "350" });
    await pane.page.reload();
    expect(await pane.field("b").inputValue()).toBe("350");
    expect(await pane.page.evaluate((key) => localStorage.getItem(key), FIRST_KEY)).toBe('{"version":9}');
  });

  test("with storage blocked the pane works, and says so", async () => {
    const block = () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    const pane = await openPane(site, { before: (page) => page.addInitScript(block) });
    await pane.fill({ b: "600" });
    expect(await outlineSize(pane)).toBeCloseTo(1);
    await pane.page.getByText(/Storage is blocked/).waitFor();
  });
});
