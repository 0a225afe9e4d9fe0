import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../../tools/paths";
import { useBrowser } from "./support/harness";
import { openPane } from "./support/pane";

const site = useBrowser();

const metadata = (file) => JSON.parse(readFileSync(join(DIST, file), "utf8")).functions;
const entryOf = (page, name) => page.locator(`[data-function="${name}"]`);

test.each([
  ["en", "functions.json", /^=RC\.MRD\(300,600,/],
  ["it", "functions.it.json", /^=RC\.MRD\(300;600;/],
])(
  "in %s the list holds every function with its tooltips, and an example can be inserted",
  async (language, file, formula) => {
    const pane = await openPane(site, { language });
    await pane.view("functions");
    expect(await pane.page.locator("[data-function]").count()).toBe(metadata(file).length);
    await pane.page.getByRole("searchbox").fill("mrd");
    const entry = entryOf(pane.page, "RC.MRD");
    await entry.getByRole("button").click();
    const { description, parameters } = metadata(file).find(({ name }) => name === "RC.MRD");
    const text = await entry.innerText();
    for (const tooltip of [description, ...parameters.map((parameter) => parameter.description)])
      expect(text).toContain(tooltip);
    expect(await entry.locator("code").innerText()).toMatch(formula);

    await pane.insert();
    await pane.excel.calculate();
    const { value } = pane.excel.sheet.filled().find((cell) => cell.formula?.startsWith("=RC.MRD("));
    expect(text.replace(/(\d),(\d) kNm/, "$1.$2 kNm")).toContain(`→ ${value.toFixed(1)} kNm`);
  },
);

test("a help link opens its entry, in the browser's language and without Office", async () => {
  const { helpUrl } = metadata("functions.json").find(({ name }) => name === "RC.WK");
  const page = await site.open(helpUrl.slice(helpUrl.indexOf("help.html")), { locale: "it-IT" });
  await entryOf(page, "RC.WK").getByText("Esempio", { exact: true }).waitFor();
  expect((await entryOf(page, "RC.WK").boundingBox()).y).toBeCloseTo(0, -1);
  await site.screenshot(page, "help-it");
  await page.evaluate(() => (location.hash = "rc.area"));
  await entryOf(page, "RC.AREA").locator("code").waitFor();
  expect(await page.locator("[aria-expanded=true]").count()).toBe(1);
  expect(site.requests.filter((url) => url.includes("office"))).toEqual([]);
});

test("the self-test writes its sheet, and gives a result to copy", async () => {
  const pane = await openPane(site, { permissions: ["clipboard-read", "clipboard-write"] });
  await pane.view("selfTest");
  await pane.button("Run the self-test").click();
  await pane.button("Copy").click();
  expect(await pane.outcome()).toBe("Copied.");
  const report = await pane.page.getByRole("textbox", { name: "For a bug report" }).inputValue();
  expect(await pane.page.evaluate(() => navigator.clipboard.readText())).toBe(report);
  expect(report).toMatch(/\d+\.\d+\.\d+/);
  expect(pane.excel.sheet.formulas().join()).toContain("RC.MRD(");
});
