import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { DIST, ROOT } from "../../../../tools/paths";
import { portIn } from "../port";
import { runBatch } from "./batch";
import { installBridge } from "./bridge";
import { calculate } from "./calculation";
import { HostError } from "./errors";
import { BUSY, Workbook } from "./model";
import { workbookObject } from "./workbook";

/** No newer than the manifest asks for, so office.js itself refuses a newer call. */
const SETS = { excelapi: "1.13", customfunctions: "1.7", customfunctionsruntime: "1.3", sharedruntime: "1.1" };
const LOCALES = { en: "en-US", it: "it-IT" };
/** What Excel on the web allows for a request, and for an answer. */
const MOST_BYTES = 5_000_000;
const IN_CELL_EDIT_MODE = 5004;
const ERROR_CODES = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

/** An error, thrown or inside an array, is `{ error, message }`. */
function matrixOf(succeeded, value, code) {
  if (!succeeded) return [[{ error: ERROR_CODES[code] ?? "#VALUE!", message: value }]];
  const cellOf = (cell) => (cell?.type === "Error" ? { error: cell.code, message: cell.message } : cell);
  return value.map((row) => row.map(cellOf));
}

const refusal = (Code, Message = Code) => ({ body: JSON.stringify({ Error: { Code, Message } }) });

/** Excel for Windows, as far as the add-in uses it: a model workbook that office.js's batches act on. */
class SimulatedExcel {
  /** The name of every call and assignment so far, such as `Formulas` or `SetXAxisValues`. */
  actions = [];
  /** What a formula shows when `calculation.js` cannot compute it. */
  otherFormulas = () => [[0]];
  #traps = [];
  #invocations = [];
  #calculation;
  #editedBatches = 0;

  constructor(site, locale) {
    this.site = site;
    this.workbook = new Workbook(locale === LOCALES.it ? "Foglio1" : "Sheet1");
    this.root = workbookObject(this.workbook, {
      locale,
      results: (rows) => rows.forEach(([id, ...outcome]) => this.#invocations[id - 1](matrixOf(...outcome))),
      valuesWanted: () => this.#calculateIfBusy(),
    });
  }

  /** The active sheet. */
  get sheet() {
    return this.workbook.active;
  }

  /** Runs `effect` just before the next action of that name, or that number in `actions`. */
  before(action, effect) {
    this.#traps.push({ action, effect });
  }

  /** Makes that action fail, once. */
  failAt(action, code = "GeneralException") {
    this.before(action, () => {
      throw new HostError(code, `Simulated ${code}`);
    });
  }

  /** The user edits a cell for as long as it takes to refuse that many batches. */
  editFor(batches) {
    this.#editedBatches = batches;
  }

  /** Calls a custom function as Excel does, and gives its matrix. */
  async call(name, ...args) {
    const { functions } = JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8"));
    const declared = functions.find((entry) => entry.name === name);
    if (!declared) return [[{ error: "#NAME?" }]];
    const sent = declared.parameters
      .map((_, i) => args[i] ?? null)
      .map((a) => (a === null || Array.isArray(a) ? a : [[a]]));
    const answer = new Promise((resolve) => this.#invocations.push(resolve));
    await this.page.evaluate(
      (call) => window.excelBridge.invoke(...call),
      [this.#invocations.length, declared.id, sent],
    );
    return answer;
  }

  /** Formulas show #BUSY! until this has run. A read by the add-in starts it too. */
  calculate() {
    return calculate(this.workbook, this.call.bind(this), this.otherFormulas);
  }

  /** The Excel side of the workbook port, bundled from its source, to call without the pane. */
  async port() {
    const contents = 'export { excelPort as port } from "./src/taskpane/workbook/excel/port";';
    const options = { stdin: { contents, resolveDir: ROOT }, bundle: true, write: false, globalName: "rcExcel" };
    await this.page.addScriptTag({ content: buildSync(options).outputFiles[0].text });
    return portIn(this.page, "rcExcel");
  }

  answerBatch(request) {
    if (this.workbook.editing || this.#editedBatches-- > 0) return { status: IN_CELL_EDIT_MODE };
    if (request.length > MOST_BYTES) return refusal("RequestPayloadSizeLimitExceeded");
    try {
      const body = JSON.stringify(runBatch(JSON.parse(request), this.root, (name) => this.#note(name)));
      return body.length > MOST_BYTES ? refusal("ResponsePayloadSizeLimitExceeded") : { body };
    } catch (error) {
      this.site.errors.push(error.stack);
      return refusal("NotImplemented", error.message);
    }
  }

  #note(name) {
    if (name.startsWith("_")) return;
    const number = this.actions.push(name) - 1;
    const index = this.#traps.findIndex(({ action }) => action === name || action === number);
    if (index >= 0) this.#traps.splice(index, 1)[0].effect();
  }

  #calculateIfBusy() {
    if (this.#calculation || !this.workbook.sheets.some((sheet) => sheet.filled().some(({ value }) => value === BUSY)))
      return;
    this.#calculation = new Promise((resolve) => setTimeout(resolve, 100))
      .then(() => this.calculate())
      .catch((error) => this.page.isClosed() || this.site.errors.push(error.stack))
      .finally(() => (this.#calculation = undefined));
  }
}

/**
 * Opens the built task pane, on the real office.js, inside a simulated Excel. `site` comes from `useBrowser`.
 * `dark` is Office's theme, or null for a host that does not tell; the other options are those of `site.open`.
 */
export async function openExcel(site, { language = "en", dark = false, before, ...options } = {}) {
  const locale = LOCALES[language];
  const excel = new SimulatedExcel(site, locale);
  const background = dark === null ? null : dark ? 0x262626 : 0xffffff;
  excel.page = await site.open("taskpane.html", {
    viewport: { width: 350, height: 760 },
    ...options,
    async before(page) {
      await page.exposeFunction("excelBatch", (request) => excel.answerBatch(request));
      await page.addInitScript(installBridge, { locale, background, sets: SETS });
      await before?.(page);
    },
  });
  await excel.page.waitForFunction(() => window.excelBridge.listening());
  return excel;
}
