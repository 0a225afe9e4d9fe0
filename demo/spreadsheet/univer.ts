import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import highlightsEn from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import highlightsIt from "@univerjs/preset-sheets-conditional-formatting/locales/it-IT";
import { CalculationMode, type FWorkbook, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreEn from "@univerjs/preset-sheets-core/locales/en-US";
import coreIt from "@univerjs/preset-sheets-core/locales/it-IT";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import dropDownsEn from "@univerjs/preset-sheets-data-validation/locales/en-US";
import dropDownsIt from "@univerjs/preset-sheets-data-validation/locales/it-IT";
import {
  createUniver,
  type FUniver,
  type Injector,
  IUndoRedoService,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
} from "@univerjs/presets";
import type { Settings } from "../page";
import type { UniverFunctions } from "./functions";
import { mendConditionalFormats } from "./univer-mends";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";

export interface Spreadsheet {
  readonly api: FUniver;
  readonly workbook: FWorkbook;
  readonly injector: Injector;
  readonly history: IUndoRedoService;
}

const LOCALES = {
  en: { locale: LocaleType.EN_US, texts: [coreEn, highlightsEn, dropDownsEn] },
  it: { locale: LocaleType.IT_IT, texts: [coreIt, highlightsIt, dropDownsIt] },
};

/** Resolves once the workbook, with one blank sheet, is on the page. */
export async function startUniver(
  container: HTMLElement,
  functions: UniverFunctions,
  { language, dark }: Settings,
): Promise<Spreadsheet> {
  mendConditionalFormats();
  const { locale, texts } = LOCALES[language];
  const { univer, univerAPI: api } = createUniver({
    locale,
    locales: { [locale]: mergeLocales(...texts) },
    darkMode: dark,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        formula: { ...functions, initialFormulaComputing: CalculationMode.FORCED },
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        disableTextFormatAlert: true,
        disableTextFormatMark: true,
      }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
    ],
  });
  const workbook = api.createWorkbook({ name: "RC" });
  const injector = univer.__getInjector();
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  return { api, workbook, injector, history: injector.get(IUndoRedoService) };
}

/** Calls back after anything has changed (cells, sizes, selection, scrolling), at most once a frame. */
export function onEveryChange({ api }: Spreadsheet, callback: () => void): void {
  let frame = 0;
  api.addEvent(api.Event.CommandExecuted, () => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      callback();
    });
  });
}
