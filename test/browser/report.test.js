import { readFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { ROOT } from "../../tools/paths";
import { formWith, load, row } from "../report/support";
import { useBrowser } from "./support/harness";
import { openPane } from "./support/pane";
import { unzip } from "./support/zip";

const site = useBrowser();

const BEAM = {
  job: { project: "Edificio residenziale, corpo A", member: "Trave 12, campata", engineer: "", checker: "", date: "" },
  loads: [
    load("SLU 1", "uls", 0, 205, 0, 160),
    load("SLU 2", "uls", 150, 180, 0, 120),
    load("SLV 1", "uls", 0, -45, 0, 95),
    load("Rara 1", "rare", 0, 145),
    load("Frequente 1", "frequent", 0, 125),
    load("Quasi perm. 1", "qp", 0, 110),
  ],
};

/** A T under EC2 that fails, has a check that cannot be made, and is named in ways that are easily misread. */
const AWKWARD = {
  shape: "T",
  code: "EC2",
  stirrups: "",
  rows: [row("bottom", "4Ø20", 45), row("top", "6Ø12", 40)],
  job: { project: "=A1 <b>&", member: "-SLU", engineer: "+1", checker: "", date: "1/2" },
  loads: [
    load("=A1", "uls", 200, 300, 60, 70),
    load("-SLU", "uls", 0, 150, 0, 90),
    load("<b>", "qp", 50, 110),
    load("F", "frequent", 0, 125),
  ],
};

async function openReport(changes, { prepare, ...options } = {}) {
  const saved = JSON.stringify({ version: 1, form: formWith(changes) });
  const before = async (page) => {
    await page.addInitScript((text) => localStorage.setItem("rc-excel.form.1", text), saved);
    if (prepare) await page.addInitScript(prepare);
  };
  const pane = await openPane(site, { permissions: ["clipboard-read", "clipboard-write"], ...options, before });
  await pane.view("report");
  return pane;
}

/** Keeps the file in `test-results`, to be looked at. The browser's own parser reads its XML. */
async function wordFile(pane, label, keepAs) {
  const [download] = await Promise.all([pane.page.waitForEvent("download"), pane.button(label).click()]);
  const path = join(ROOT, "test-results", keepAs);
  await download.saveAs(path);
  const files = unzip(readFileSync(path));
  const paragraphsOf = (part) =>
    pane.page.evaluate(
      (xml) => {
        const parsed = new DOMParser().parseFromString(xml, "text/xml");
        if (parsed.querySelector("parsererror")) throw new Error("The XML is not well formed.");
        return [...parsed.getElementsByTagName("w:p")].map(({ textContent }) => textContent);
      },
      String(files[`word/${part}.xml`]),
    );
  return { name: download.suggestedFilename(), files, paragraphsOf };
}

const clipboardOf = ({ page }) =>
  page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const [html, text] = await Promise.all(
      ["html", "plain"].map(async (type) => (await item.getType(`text/${type}`)).text()),
    );
    const { body } = new DOMParser().parseFromString(html, "text/html");
    const cells = [...body.querySelectorAll("td")].map(({ textContent }) => textContent);
    return { text, cells, pictures: body.querySelectorAll("img[src^='data:image/png']").length };
  });

test("the Word file is A4, with headings, repeating table headers, page numbers and sharp figures", async () => {
  const pane = await openReport(BEAM, { language: "it" });
  await site.screenshot(pane.page, "report-it");
  const loadedBefore = site.requests.length;
  const { name, files, paragraphsOf } = await wordFile(pane, "File Word", "report-it.docx");
  expect(site.requests.slice(loadedBefore).some((url) => url.endsWith(".js"))).toBe(true);
  expect(name).toBe("Relazione Edificio residenziale, corpo A – Trave 12, campata.docx");
  expect(await pane.outcome()).toContain(name);

  const xml = String(files["word/document.xml"]);
  for (const mark of ['w:w="11906" w:h="16838"', 'w:val="Heading1"', "<w:tblHeader/>", 'w:val="subscript"']) {
    expect(xml).toContain(mark);
  }
  expect((await paragraphsOf("footer1"))[0]).toMatch(/^RC per Excel \d.*Pagina PAGE di NUMPAGES$/);
  // 0.9·560 · 2·50.27/200 · 450/1.15 · 2.5 = 247.8 kN, against 160.
  expect(await paragraphsOf("document")).toEqual(
    expect.arrayContaining([
      "247,8",
      "η = 0,646 ≤ 1: verifica soddisfatta.",
      "Tutte le verifiche eseguite sono soddisfatte.",
    ]),
  );
  const widths = Object.keys(files).flatMap((file) => (file.endsWith(".png") ? files[file].readUInt32BE(16) : []));
  expect(widths).toHaveLength(7);
  expect(Math.min(...widths)).toBeGreaterThan(1000);
});

test("what was typed stays text in the Word file, the clipboard and the sheet", async () => {
  const pane = await openReport(AWKWARD);
  await pane.fill({ "job.checker": "@SUM(A1)" });
  const typed = expect.arrayContaining([
    "=A1 <b>&",
    "=A1",
    "-SLU",
    "<b>",
    "+1",
    "1/2",
    "@SUM(A1)",
    "FAILS",
    "Not checked",
  ]);

  const { paragraphsOf } = await wordFile(pane, "Word file", "report-en.docx");
  expect(await paragraphsOf("document")).toEqual(typed);
  expect(await paragraphsOf("header1")).toEqual(["=A1 <b>& – -SLU"]);
  await pane.outcome();

  await pane.button("Copy").click();
  await pane.page.getByText("Copied.").waitFor();
  const { text, cells, pictures } = await clipboardOf(pane);
  expect(cells).toEqual(typed);
  expect(text).toContain("| Project | =A1 <b>& |");
  expect(pictures).toBe(7);

  await pane.button("Values sheet").click();
  await pane.page.getByText("Written on the new sheet “Report”.").waitFor();
  const { sheet } = pane.excel;
  expect(sheet.formulas()).toEqual([]);
  expect(sheet.filled().map(({ value }) => value)).toEqual(typed);
  expect(sheet.charts).toHaveLength(5);
});

test("a protected workbook gets a clear message and no sheet", async () => {
  const pane = await openReport(BEAM);
  pane.excel.workbook.protected = true;
  await pane.button("Values sheet").click();
  expect(await pane.outcome()).toContain("protected");
  expect(pane.excel.workbook.sheets).toHaveLength(1);
});

test("where the clipboard API is refused the old command copies, and failing that the keyboard does", async () => {
  const refuse = () => (navigator.clipboard.write = () => Promise.reject(new DOMException("", "NotAllowedError")));
  const pane = await openReport(BEAM, { prepare: refuse });
  // The old command works for a few seconds after a click, which a slow machine may spend on loading.
  await pane.button("Copy").click();
  await pane.outcome();
  await pane.fill({ "job.member": "By command" });
  await pane.button("Copy").click();
  await pane.page.getByText("Copied.").waitFor();
  expect((await clipboardOf(pane)).cells).toContain("By command");

  await pane.page.evaluate(() => void (document.execCommand = () => false));
  await pane.fill({ "job.member": "By hand" });
  await pane.button("Copy").click();
  await pane.page.getByText("press Ctrl+C").waitFor();
  await pane.page.locator("textarea:focus").press("ControlOrMeta+c");
  expect((await clipboardOf(pane)).cells).toContain("By hand");
});

test("a host that blocks downloads is offered the copy in place of the file", async () => {
  // The simulated Excel speaks the protocol of Windows alone, so that platform is given the name of the Mac.
  const asOnAMac = () => {
    const { GetContext } = window.external;
    window.external.GetContext = () => {
      Office.PlatformType.Mac = Office.PlatformType.PC;
      return GetContext();
    };
  };
  const pane = await openReport(BEAM, { prepare: asOnAMac });
  await pane.page.getByText("copy the report and paste it into Word").waitFor();
  expect([await pane.button("Word file").count(), await pane.button("Copy").count()]).toEqual([0, 1]);
});

test("no report is made while a field is wrong", async () => {
  const pane = await openReport({ loads: [load("A", "uls", 0, "lots")] });
  await pane.button("Values sheet").click();
  await pane.outcome();
  expect(await pane.page.locator("main > [role=status] [role=alert]").count()).toBe(1);
  expect(pane.excel.workbook.sheets).toHaveLength(1);
});

test.each([
  ["it", true],
  ["en", false],
])("in %s, dark %s: the view fits 320 px, works by keyboard and has no axe violation", async (language, dark) => {
  const { page, field } = await openReport(AWKWARD, { language, dark, viewport: { width: 320, height: 700 } });
  await site.screenshot(page, `report-narrow-${language}`);
  const overflowing = await page.$$eval("main *", (all) =>
    all
      .filter((one) => one.getBoundingClientRect().right > 320.5 && !one.closest("[role=tablist]"))
      .map(({ tagName }) => tagName),
  );
  expect(overflowing).toEqual([]);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);

  await field("detail").focus();
  for (const key of ["ArrowDown", "Tab"]) await page.keyboard.press(key);
  expect(await field("detail").inputValue()).toBe("all");
  await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
});
