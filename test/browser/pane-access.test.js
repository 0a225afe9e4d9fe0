import { SHAPES } from "../../src/locale/pane/section";
import { useBrowser } from "./support/harness";
import { FORCE_TABLE, openPane } from "./support/pane";

const site = useBrowser();

/** Each step leaves the pane in a state to inspect. */
const STATES = {
  section: () => undefined,
  state: (pane) => pane.show("state"),
  async domain(pane) {
    await pane.show("domain");
    await pane.page.getByRole("checkbox").check();
    await pane.fill({ "loads.1.Mx": "290", "loads.1.V": "120" });
  },
  async contour(pane) {
    await pane.show("contour");
    await pane.fill({ "loads.1.Mx": "150", "loads.1.My": "45" });
  },
  curvature: (pane) => pane.show("curvature"),
  async stale(pane) {
    await pane.show("section");
    await pane.fill({ shape: "polygon", holes: "-60 -60\n60 -60\n60 60\n-60 60" });
    await pane.fill({ "rows.0.bars": "4Ø", holes: "-60 -60\n60" });
  },
  async table(pane) {
    await pane.fill({ "rows.0.bars": "4Ø20", shape: "I" });
    await pane.view("table");
    await pane.fill({ table: FORCE_TABLE.map((row) => row.join("\t")).join("\n") });
  },
  async templates(pane) {
    await pane.view("templates");
    await pane.page.locator("[data-template]").first().click();
    await pane.outcome();
  },
  report: (pane) => pane.view("report"),
  async functions(pane) {
    await pane.view("functions");
    await pane.page.getByRole("searchbox").fill("mrd");
    await pane.page.locator("[data-function] button").first().click();
  },
  async selfTest(pane) {
    await pane.view("selfTest");
    await pane.page.getByRole("tabpanel").getByRole("button").click();
    await pane.page.locator("textarea[readonly]").waitFor();
  },
  async dialog(pane) {
    pane.excel.workbook.active = pane.excel.workbook.sheets[0];
    await pane.view("section");
    await pane.fill({ where: "selection" });
    pane.excel.sheet.type("A1", "mine");
    pane.excel.workbook.select("A1");
    await pane.field("where").press("Tab");
    await pane.page.keyboard.press("Enter");
    await pane.page.getByRole("alertdialog").locator("button:focus").waitFor();
  },
  declined: (pane) => pane.page.keyboard.press("Escape"),
};

async function violations(page) {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.addScriptTag({ path: require.resolve("axe-core/axe.min.js") });
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((one) => one.effect.getTiming().iterations < Infinity)
        .map((one) => one.finished),
    ),
  );
  const found = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return found.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
}

/** The elements that stick out of the pane, or make it scroll sideways. */
function overflowing(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("main *:not(svg *, option)")]
      .filter((element) => element.getBoundingClientRect().right > innerWidth + 0.5)
      .map(({ outerHTML }) => outerHTML.slice(0, 120)),
  );
}

test.each([
  ["en", "light", 350],
  ["it", "light", 320],
  ["en", "dark", 320],
  ["it", "dark", 350],
])(
  "every view in %s, %s, at %d px satisfies axe and fits",
  async (language, theme, width) => {
    const pane = await openPane(site, { language, dark: theme === "dark", viewport: { width, height: 760 } });
    const faults = [];
    for (const [name, arrange] of Object.entries(STATES)) {
      await arrange(pane);
      faults.push(
        ...[...(await violations(pane.page)), ...(await overflowing(pane.page))].map((fault) => `${name}: ${fault}`),
      );
      // Pictures are slow: those of the narrow pane cover both languages and both themes.
      if (width === 320)
        await site.screenshot(pane.page, `pane-${name}-${language}-${theme}`, { animations: "disabled" });
    }
    expect(faults).toEqual([]);
  },
  300_000,
);

test.each(["light", "dark"])("the help page satisfies axe in the %s theme", async (colorScheme) => {
  const page = await site.open("help.html#RC.SECTION", { colorScheme, viewport: { width: 320, height: 760 } });
  await page.locator("code").waitFor();
  expect([...(await violations(page)), ...(await overflowing(page))]).toEqual([]);
});

test("every shape is drawn with all its figures inside the picture", async () => {
  const pane = await openPane(site, { language: "it", viewport: { width: 320, height: 760 } });
  const cutOff = () =>
    pane.figure.locator("svg").evaluate((svg) => {
      const frame = svg.getBoundingClientRect();
      const isOut = ({ left, right, top, bottom }) =>
        left < frame.left || right > frame.right || top < frame.top - 1 || bottom > frame.bottom + 1;
      return [...svg.querySelectorAll("text")]
        .filter((text) => isOut(text.getBoundingClientRect()))
        .map((text) => text.textContent);
    });
  for (const shape of Object.keys(SHAPES)) {
    await pane.fill({ shape });
    for (const figure of ["state", "section"]) {
      await pane.show(figure);
      expect([shape, await cutOff()]).toEqual([shape, []]);
      await site.screenshot(pane.page, `pane-shape-${shape}-${figure}`, {
        animations: "disabled",
        clip: { x: 0, y: 0, width: 320, height: 520 },
      });
    }
  }
});

test("the keyboard alone changes a section, picks a figure, inserts it and changes view", async () => {
  const { page, excel, outcome } = await openPane(site);
  const focused = () => page.evaluate(() => document.activeElement.name || document.activeElement.textContent);
  async function tabTo(name, key = "Tab") {
    for (let presses = 0; (await focused()) !== name; presses++) {
      if (presses > 80) throw new Error(`${key} never reaches ${name}.`);
      await page.keyboard.press(key);
    }
  }
  await tabTo("Drawing");
  await tabTo("Mx–My", "ArrowRight");
  await page.keyboard.press("Enter");
  await tabTo("b");
  await page.keyboard.type("420");
  await tabTo("chosen");
  await page.keyboard.press("ArrowDown");
  await tabTo("Insert");
  await page.keyboard.press("Enter");
  await outcome();
  expect(excel.sheet.formulas().join()).toContain("RC.SEC.MXMY(");
  expect(excel.sheet.filled().map(({ value }) => value)).toEqual(expect.arrayContaining(["420x600", 600]));
  await tabTo("Section", "Shift+Tab");
  await tabTo("Functions", "ArrowRight");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.type("rc.area");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.locator('[data-function="RC.AREA"] code').waitFor();
});

test("in a short pane every field can still be reached", async () => {
  const pane = await openPane(site, { viewport: { width: 320, height: 360 } });
  await pane.field("loads.2.Mx").click();
  expect(await violations(pane.page)).toEqual([]);
  expect(await pane.insert()).toMatch(/new sheet/);
});
