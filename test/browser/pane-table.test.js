import { useBrowser } from "./support/harness";
import { FORCE_TABLE, openPane } from "./support/pane";

const site = useBrowser();

const asText = (separator) =>
  FORCE_TABLE.map((row) =>
    row.map((cell) => (typeof cell === "number" ? String(cell).replace(".", ",") : cell)).join(separator),
  ).join("\r\n");

const SOURCES = {
  async selection({ excel, button }) {
    excel.sheet.type("A1", FORCE_TABLE);
    excel.workbook.select("A1:H7");
    await button("Read the selection").click();
  },
  paste: ({ fill }) => fill({ table: asText("\t") }),
  async file({ page, button }) {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button("Open a CSV file…").click()]);
    await chooser.setFiles({
      name: "forze.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(`\ufeff${asText(";")}`, "utf16le"),
    });
  },
};

async function openTable(source) {
  const pane = await openPane(site);
  await pane.view("table");
  await SOURCES[source](pane);
  await pane.field("tableSign").waitFor();
  return pane;
}

const rowsOf = async ({ page }, caption) =>
  (await page.getByRole("table", { name: caption }).locator("tbody tr").allInnerTexts()).map((row) => row.split("\t"));

test.each(Object.keys(SOURCES))(
  "a table from the %s is shown as understood, then inserted as one check",
  async (source) => {
    const pane = await openTable(source);
    expect((await rowsOf(pane, /Rows: 4/)).map((row) => row.slice(0, 2))).toEqual(
      expect.arrayContaining([
        ["P", "N"],
        ["M3", "Mx"],
        ["M2", "My"],
        ["V2", "Vy, not checked"],
      ]),
    );
    expect(await pane.field("tableSign").inputValue()).toBe("tension");
    const text = await pane.page.getByRole("tabpanel", { name: "Table" }).innerText();
    expect(text).toMatch(/Envelope rows \(Max, Min\): 1\./);
    expect(text).toMatch(/cannot be read: 1 \(no\. 7\)/);
    // Twice 147.6 kNm.
    expect(text).toMatch(/Rows that fail: 1\. Governing: .*SLU2.* \(2\.00\)/);
    expect(pane.excel.workbook.sheets).toHaveLength(1);

    await pane.insert();
    await pane.excel.calculate();
    const checks = pane.excel.sheet.filled().filter(({ formula }) => formula?.startsWith("=RC.SEC.CHECK("));
    expect(checks).toHaveLength(1);
    expect(checks[0].spill.map(({ value }) => value)).toEqual([expect.closeTo(2, 2), expect.any(Number), "#VALUE!"]);
  },
);

test("the sign can be changed, and goes back to the headings' with the next table", async () => {
  const pane = await openTable("paste");
  const axialForce = async () => (await rowsOf(pane, /Worst rows/)).find(([label]) => label.includes("SLU1"))[1];
  expect(await axialForce()).toBe("600.0");
  await pane.fill({ tableSign: "compression" });
  expect(await axialForce()).toBe("−600.0");
  await pane.insert();
  expect(pane.excel.sheet.filled().map(({ value }) => value)).toContain(-600);
  await pane.fill({ table: asText(";") });
  expect(await axialForce()).toBe("600.0");
});

test("a sign or a decimal mark that the table does not tell is asked for, not guessed", async () => {
  const pane = await openTable("paste");
  await pane.fill({ table: "Pilas.;Cmb;N;M3\n1;3;-1.250;20" });
  expect(await pane.field("tableSign").inputValue()).toBe("");
  expect(await pane.insert()).toBe("Read a table first.");
  await pane.fill({ tableSign: "tension" });
  await pane.page.getByText(/cannot be read: 1/).waitFor();
  await pane.fill({ decimal: "comma" });
  expect((await rowsOf(pane, /Worst rows/))[0][1]).toBe("1250.0");
});

test("an empty force is taken as zero with a warning, which a typed 0 does not get", async () => {
  const pane = await openTable("selection");
  const warning = pane.page.getByText(/^Rows with an empty force/);
  expect(await warning.count()).toBe(0);
  await pane.fill({ table: "Comb;N;M;V\na;0;10;\nb;;20;5\nc;100; ;5" });
  expect(await warning.innerText()).toBe("Rows with an empty force, taken as zero: 2 (no. 3, 4).");
  await warning.scrollIntoViewIfNeeded();
  await site.screenshot(pane.page, "pane-table-empty-force");
});

test("what is no force table, or an empty selection, is refused in words", async () => {
  const pane = await openTable("paste");
  await pane.button("Read the selection").click();
  expect(await pane.outcome()).toMatch(/Select the whole table/);
  await pane.fill({ table: "apples;pears\n1;2" });
  await pane.page.getByRole("group", { name: "What was understood" }).getByRole("alert").waitFor();
  expect(await pane.insert()).toBe("Read a table first.");
});

test("after a paste the box shows the top left of the table", async () => {
  const pane = await openPane(site);
  await pane.view("table");
  await pane.fill({ table: FORCE_TABLE.map((row) => row.join("\t")).join("\n") });
  for (const key of ["a", "x", "v"]) await pane.page.keyboard.press(`ControlOrMeta+${key}`);
  await pane.page.getByText(/^Source: pasted text/).waitFor();
  const box = await pane.field("table").elementHandle();
  await pane.page.waitForFunction(({ scrollTop, scrollLeft }) => scrollTop + scrollLeft === 0, box);
  expect(await box.evaluate(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)).toBe(true);
});
