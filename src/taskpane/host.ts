import type { Language } from "../locale/language";
import type { WorkbookPort } from "./workbook/port";

/** What the pane is given by the program that hosts it: Excel, or the browser spreadsheet. */
export interface PaneHost {
  readonly workbook: WorkbookPort;
  readonly language: Language;
  readonly dark: boolean;
  /** False where the host is known to block downloads. */
  readonly canDownload: boolean;
}
