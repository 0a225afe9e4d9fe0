import { chartsObject } from "./charts";
import { found, HostError, requireArgument, Unknown } from "./errors";
import { boolean, number, oneOf, settable, text } from "./properties";
import { rangeObject, requireUnprotected } from "./range";

const protectionOf = (target) => ({
  get Protected() {
    return target.protected;
  },
});

function pageLayoutOf({ page }) {
  const checks = {
    Zoom: (zoom) => Object.values(zoom).every(number),
    Orientation: oneOf("Portrait Landscape"),
    PaperSize: oneOf("A4"),
    CenterHorizontally: boolean,
  };
  return settable(page, checks, {
    HeadersFooters: { DefaultForAllPages: settable(page, { CenterFooter: text }) },
    SetPrintArea: ({ area }) => void (page.area = area),
    SetPrintMargins: (unit, margins) => void (page.margins = { unit, ...margins }),
  });
}

function sheetObject(session, sheet) {
  const { workbook } = session;
  const members = {
    Id: sheet.id,
    Name: sheet.name,
    Protection: protectionOf(sheet),
    Charts: chartsObject(session, sheet),
    PageLayout: pageLayoutOf(sheet),
    HorizontalPageBreaks: {
      Add({ area }) {
        (sheet.page.breaksAbove ??= []).push(area.row);
        return {};
      },
    },
    GetRangeByIndexes: (row, column, rows, columns) => rangeObject(session, sheet, { row, column, rows, columns }),
    Activate: () => workbook.select(`${sheet.id}!A1`),
    Delete() {
      requireUnprotected(workbook);
      workbook.sheets.splice(workbook.sheets.indexOf(sheet), 1);
      if (workbook.active === sheet) workbook.active = workbook.sheets.at(-1);
    },
  };
  return settable((_, shown) => (sheet.showGridlines = shown), { Gridlines: boolean }, members);
}

function sheetsObject(session) {
  const { workbook } = session;
  return {
    get items() {
      return workbook.sheets.map(session.sheetObject);
    },
    GetItem: (key) => session.sheetObject(found(workbook.sheet(key))),
    Add(name) {
      requireUnprotected(workbook);
      requireArgument(/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(name));
      if (workbook.sheet(name)) throw new HostError("ItemAlreadyExists");
      return session.sheetObject(workbook.add(name));
    },
  };
}

/** The API's `Workbook`, over the model. `results` takes what custom functions give; `valuesWanted` hears of a read. */
export function workbookObject(workbook, { locale, results, valuesWanted }) {
  const references = [];
  const session = {
    workbook,
    valuesWanted,
    sheetObject: (sheet) => sheetObject(session, sheet),
    kept: (object) => Object.assign(object, { _ReferenceId: String(references.push(object)) }),
  };
  const [DecimalSeparator, ThousandsSeparator] = locale.startsWith("it") ? ",." : ".,";
  return {
    referenced: (id) => found(references[id - 1]),
    created(name) {
      if (name.endsWith(".AddinInternalService")) return { NotifyActionHandlerReady() {} };
      if (name.endsWith(".CustomFunctions"))
        return { SetInvocationArrayResults: results, _SetOsfControlContainerReadyForCustomFunctions() {} };
      throw new Unknown(name);
    },
    _RemoveReference: (id) => void delete references[id - 1],
    Application: { DecimalSeparator, ThousandsSeparator, CalculationMode: "Automatic", CalculationState: "Done" },
    Protection: protectionOf(workbook),
    Worksheets: sheetsObject(session),
    GetSelectedRange: () => rangeObject(session, workbook.active, workbook.selection),
    GetActiveCell: () => rangeObject(session, workbook.active, { ...workbook.selection, rows: 1, columns: 1 }),
  };
}
