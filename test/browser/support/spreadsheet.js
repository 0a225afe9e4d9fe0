import { areaAt } from "./addresses";
import { portIn } from "./port";

/**
 * Opens the browser spreadsheet. `site` comes from `useBrowser`; the other options are those of `site.open`.
 * An address is in A1 style, on the active sheet unless it names one: `B2`, `B2:C9`, `Beam!B2`.
 */
export async function openSpreadsheet(site, { language = "en", dark = false, ...options } = {}) {
  const page = await site.open(`demo/?lang=${language}${dark ? "&theme=dark" : ""}`, options);
  await page.waitForFunction(() => window.rcDemo);
  const port = portIn(page, "rcDemo");

  /** Calls a method of Univer's range. */
  const onRange = (address, method, ...args) =>
    page.evaluate(
      ([{ sheet, row, column, rows, columns }, method, args]) => {
        const { workbook } = window.rcDemo;
        const worksheet = sheet ? workbook.getSheetByName(sheet) : workbook.getActiveSheet();
        const result = worksheet.getRange(row, column, rows, columns)[method](...args);
        return Array.isArray(result) ? result : undefined;
      },
      [areaAt(address), method, args],
    );
  const calculated = () => read("A1");
  const activeSheet = async () => (await port.activeCell()).sheet;

  async function read(address) {
    const { sheet, ...area } = areaAt(address);
    return port.readComputed(sheet ?? (await activeSheet()), area);
  }

  return {
    page,
    pane: page.locator("#pane"),
    /** The figures over the active sheet. */
    charts: page.locator("figure.chart"),
    /** The bar that shows the active cell's error message. */
    message: page.locator("#message"),
    port,
    calculated,
    activeSheet,
    sheetNames: () => page.evaluate(() => window.rcDemo.workbook.getSheets().map((sheet) => sheet.getSheetName())),
    /** Computed values, as a matrix. */
    read,
    /** The text that the cells show. */
    shown: (address) => calculated().then(() => onRange(address, "getDisplayValues")),
    formulas: (address) => onRange(address, "getFormulas"),
    /** A value, or a formula in English syntax. */
    set: (address, value) => onRange(address, "setValue", value),
    select: (address) => onRange(address, "activate"),
    onRange,
    /** Types into a cell with the keyboard, and presses Enter unless told not to. */
    async type(address, text, { enter = true } = {}) {
      await page.locator("#spreadsheet canvas[id^=univer-sheet-main-canvas]").click({ position: { x: 5, y: 5 } });
      await onRange(address, "activate");
      await page.keyboard.type(text, { delay: 10 });
      if (enter) await page.keyboard.press("Enter");
    },
  };
}
