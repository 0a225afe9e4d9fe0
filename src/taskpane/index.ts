import { type Language, languageOf, type Text } from "../locale/language";
import { isDarkTheme } from "./workbook/excel/theme";

const OUTSIDE_EXCEL: Text = {
  en: "This page is the task pane of RC for Excel. Open it from Excel’s ribbon, once the add-in is installed.",
  it: "Questa pagina è il riquadro attività di RC per Excel. Aprila dalla barra multifunzione di Excel, dopo aver installato il componente aggiuntivo.",
};

const NOT_LOADED: Text = {
  en: "The pane could not be loaded. Check the connection, then reload it from its menu or restart Excel.",
  it: "Impossibile caricare il riquadro. Controlla la connessione, poi ricaricalo dal suo menu o riavvia Excel.",
};

function say(root: HTMLElement, text: Text, language: Language): void {
  const paragraph = Object.assign(document.createElement("p"), { textContent: text[language], lang: language });
  paragraph.setAttribute("role", "alert");
  paragraph.style.cssText = "margin: 0; padding: 20px; font: 14px/1.5 'Segoe UI', system-ui, sans-serif";
  root.replaceChildren(paragraph);
}

async function start(root: HTMLElement): Promise<void> {
  // Without a connection, office.js itself is missing.
  if (typeof Office === "undefined") return say(root, NOT_LOADED, languageOf(navigator.language));
  const { host, platform } = await Office.onReady();
  if (host !== Office.HostType.Excel) return say(root, OUTSIDE_EXCEL, languageOf(navigator.language));

  const language = languageOf(Office.context.displayLanguage);
  document.documentElement.lang = language;
  try {
    // Fetched only now, so that cells compute first.
    const [{ mountPane }, { excelPort }] = await Promise.all([import("./mount"), import("./workbook/excel/port")]);
    // The web view of Excel for Mac ignores a link to a blob.
    const canDownload = platform !== Office.PlatformType.Mac;
    mountPane(root, { workbook: excelPort, language, dark: isDarkTheme(), canDownload });
  } catch (error) {
    say(root, NOT_LOADED, language);
    console.error(error);
  }
}

void start(document.getElementById("root") ?? document.body);
