import { beamTemplate } from "../src/sheets/templates/beam";
import { mountPane } from "../src/taskpane/mount";
import { loadAddIn } from "./add-in";
import { dressPage, part, type Settings, settingsOfPage, showMessage } from "./page";
import { showCharts } from "./spreadsheet/ChartLayer";
import { Charts } from "./spreadsheet/charts";
import { ErrorMessages } from "./spreadsheet/error-messages";
import { univerFunctions } from "./spreadsheet/functions";
import { univerPort } from "./spreadsheet/port";
import { type Spreadsheet, startUniver } from "./spreadsheet/univer";
import { TEXTS } from "./texts";
import "./page.css";

/** Nothing is saved, and the language and theme links reload the page. */
function askBeforeLeavingChanges({ history, workbook }: Spreadsheet): void {
  history.clearUndoRedo(workbook.getId());
  window.addEventListener("beforeunload", (event) => {
    if (history.getUndoRedoStatus(workbook.getId()).undos > 0) event.preventDefault();
  });
}

async function start({ language, dark }: Settings): Promise<void> {
  const messages = new ErrorMessages(language);
  const functions = univerFunctions(await loadAddIn(language), messages, language);
  const spreadsheet = await startUniver(part("spreadsheet"), functions, { language, dark });
  const charts = new Charts(spreadsheet);
  const port = univerPort(spreadsheet, charts);
  mountPane(part("pane"), { workbook: port, language, dark, canDownload: true });
  messages.follow(spreadsheet, (message) => showMessage(message, language));
  showCharts(spreadsheet, charts, { language, dark });

  const [blankSheet] = spreadsheet.workbook.getSheets();
  await port.addSheet(beamTemplate(language));
  spreadsheet.workbook.deleteSheet(blankSheet);
  askBeforeLeavingChanges(spreadsheet);
  // For the browser tests, and for trying things in the console.
  Object.assign(window, { rcDemo: { port, ...spreadsheet } });
}

const settings = settingsOfPage();
dressPage(settings);
start(settings).catch((error: unknown) => {
  showMessage(`${TEXTS.notStarted[settings.language]} ${String(error)}`, settings.language);
  throw error;
});
