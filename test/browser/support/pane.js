import { VIEWS } from "../../../src/locale/pane/common";
import { FIGURES } from "../../../src/locale/pane/section";
import { openExcel } from "./excel";

/** The pane in a simulated Excel, with shorthands for driving it. The options are those of `openExcel`. */
export async function openPane(site, options = {}) {
  const { language = "en" } = options;
  const excel = await openExcel(site, options);
  const { page } = excel;
  const field = (name) => page.locator(`[name="${name}"]:visible`);
  const button = (name) => page.getByRole("button", { name, exact: true });
  const tab = (text) => page.getByRole("tab", { name: text[language], exact: true }).click();
  const verdict = page.locator("[data-verdict]");
  await verdict.waitFor();

  /** The message at the foot, once the workbook has answered. */
  async function outcome() {
    const status = page.locator("main > [role=status]");
    await status.getByRole("button").first().waitFor();
    return status.innerText();
  }

  return {
    excel,
    page,
    field,
    button,
    verdict,
    outcome,
    figure: page.locator("[data-stale]"),
    view: (name) => tab(VIEWS[name]),
    show: (name) => tab(FIGURES[name]),
    /** Types or chooses values, by the fields' names. */
    async fill(values) {
      for (const [name, value] of Object.entries(values)) {
        const isChoice = await field(name).evaluate(({ tagName }) => tagName === "SELECT");
        await (isChoice ? field(name).selectOption(value) : field(name).fill(value));
      }
    },
    async insert() {
      await button(language === "it" ? "Inserisci" : "Insert").click();
      return outcome();
    },
    /** The message that describes a field. */
    errorOf: (name) =>
      field(name).evaluate((input) => document.getElementById(input.getAttribute("aria-describedby"))?.textContent),
  };
}

/** As SAP2000 exports it: tension positive, with an envelope row and a cell that is no number. */
export const FORCE_TABLE = [
  ["TABLE:  Element Forces - Frames", "", "", "", "", "", "", ""],
  ["Frame", "Station", "OutputCase", "StepType", "P", "V2", "M2", "M3"],
  ["Text", "m", "Text", "Text", "KN", "KN", "KN-m", "KN-m"],
  ["7", 0, "SLU1", "", -600, 35, 0, 180.5],
  ["7", 3, "SLU2", "", 0, 35, 0, 295.2],
  ["7", 3, "INV", "Max", -100, 35, 5, 20],
  ["8", 0, "SLU3", "", -100, 35, 0, "n.d."],
];
