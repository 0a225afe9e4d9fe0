import { boundsOf } from "../../../../src/taskpane/workbook/areas";
import { found, HostError, requireArgument, Unknown } from "./errors";
import { contains, meet } from "./model";
import { between, boolean, color, oneOf, partOf, settable, text } from "./properties";

const SHEET = { rows: 1_048_576, columns: 16_384 };
const SIDES = ["top", "bottom", "left", "right"];

export function requireUnprotected(target) {
  if (target.protected) throw new HostError("AccessDenied");
}

function typeOf({ value, formula, spilledFrom }) {
  if (value === undefined) return "Empty";
  if (typeof value === "string") return (formula || spilledFrom) && value.startsWith("#") ? "Error" : "String";
  return typeof value === "number" ? "Double" : "Boolean";
}

function cellProperties(cell) {
  const { bold, italic, size, color, fill, horizontalAlignment, verticalAlignment, wrapText } = cell;
  const border = (side) => ({
    style: cell[side] ? "Continuous" : "None",
    color: cell[side] ?? "#000000",
    weight: "Thin",
  });
  return {
    format: {
      font: { bold, italic, size, color },
      fill: { color: fill ?? "#FFFFFF", pattern: fill ? "Solid" : "None" },
      borders: Object.fromEntries(SIDES.map((side) => [side, border(side)])),
      horizontalAlignment,
      verticalAlignment,
      wrapText,
    },
  };
}

/** As in Excel, giving a colour paints the fill or the border. */
function setCellProperties(cell, { format }) {
  if (!format) return;
  const { font, fill, borders, ...alignment } = format;
  Object.assign(cell, font, alignment, { fill: fill.color ?? null });
  for (const side of SIDES) cell[side] = borders[side].color ?? null;
}

function borderOf(area, edge, each) {
  const [lastRow, lastColumn] = [area.row + area.rows - 1, area.column + area.columns - 1];
  const sidesOf = {
    EdgeTop: ({ row }) => [row === area.row && "top"],
    EdgeBottom: ({ row }) => [row === lastRow && "bottom"],
    EdgeLeft: ({ column }) => [column === area.column && "left"],
    EdgeRight: ({ column }) => [column === lastColumn && "right"],
    InsideHorizontal: ({ row }) => [row > area.row && "top", row < lastRow && "bottom"],
    InsideVertical: ({ column }) => [column > area.column && "left", column < lastColumn && "right"],
  }[edge];
  requireArgument(sidesOf);
  const paint = (field, value) =>
    each((cell) => {
      for (const side of sidesOf(cell)) if (side) cell[side] = field === "color" ? value : (cell[side] ?? "#000000");
    });
  return settable(paint, { Style: oneOf("Continuous"), Color: color });
}

function formatOf(sheet, area, each) {
  const store = (field, value) => each((cell) => (cell[field] = value));
  const format = {
    Font: settable(store, { Bold: boolean, Italic: boolean, Size: between(1, 409), Color: color }),
    Fill: settable((_, value) => store("fill", value), { Color: color }),
    Borders: { GetItem: (edge) => borderOf(area, edge, each) },
  };
  settable(
    (_, width) => each(({ column }) => (sheet.columnWidths[column] = width)),
    { ColumnWidth: between(0, 1300) },
    format,
  );
  settable((_, height) => each(({ row }) => (sheet.rowHeights[row] = height)), { RowHeight: between(0, 409) }, format);
  const alignment = {
    HorizontalAlignment: oneOf("General Left Center Right"),
    VerticalAlignment: oneOf("Top Center Bottom"),
    WrapText: boolean,
  };
  return settable(store, alignment, format);
}

function validationOf(sheet, { row, column }, each) {
  const validation = { Clear: () => each((cell) => (cell.validation = null)) };
  const unset = {
    rule: {},
    errorAlert: { showAlert: true, style: "Stop" },
    prompt: { message: "" },
    ignoreBlanks: true,
  };
  const current = () => ({ ...unset, ...sheet.peek(row, column).validation });
  for (const field of Object.keys(unset))
    Object.defineProperty(validation, field[0].toUpperCase() + field.slice(1), {
      get: () => current()[field],
      set(value) {
        if (field === "rule") requireArgument(value.list?.source.length <= 255);
        each((cell) => (cell.validation = { ...unset, ...cell.validation, [field]: value }));
      },
    });
  return Object.defineProperty(validation, "Type", { get: () => (current().rule.list ? "List" : "None") });
}

function highlightsOf(session, sheet, area) {
  const here = () => sheet.highlights.filter((highlight) => meet(highlight.area, area));
  const objectOf = (highlight) => ({
    Id: highlight.id,
    Custom: {
      Rule: settable(highlight, { Formula: text }),
      Format: {
        Font: settable(partOf(highlight, "font"), { Color: color }),
        Fill: settable(partOf(highlight, "fill"), { Color: color }),
      },
    },
    Delete: () => void sheet.highlights.splice(sheet.highlights.indexOf(highlight), 1),
  });
  return {
    GetCount: () => here().length,
    GetItemAt: (index) => objectOf(found(here()[index])),
    Add(type) {
      if (type !== "Custom") throw new Unknown(`the conditional format ${type}`);
      requireUnprotected(sheet);
      sheet.highlights.unshift({ id: session.workbook.newId(), area });
      return objectOf(sheet.highlights[0]);
    },
  };
}

function usedPart(sheet, area) {
  const cells = sheet.filled().filter(({ row, column }) => contains(area, row, column));
  if (cells.length === 0) return null;
  const columns = [...new Set(cells.map(({ column }) => column))];
  const [row, column] = [cells[0].row, Math.min(...columns)];
  return { row, column, rows: cells.at(-1).row - row + 1, columns: Math.max(...columns) - column + 1 };
}

/** The API's `Range`. */
export function rangeObject(session, sheet, area) {
  const { row, column, rows, columns } = area;
  requireArgument(row >= 0 && column >= 0 && rows > 0 && columns > 0);
  requireArgument(row + rows <= SHEET.rows && column + columns <= SHEET.columns);

  function each(change) {
    requireUnprotected(sheet);
    sheet.map(area, (_, r, c) => change(sheet.at(r, c)));
  }
  const read = (field) => sheet.map(area, field);
  function write(matrix, change) {
    requireArgument(matrix.length === rows && matrix.every((line) => line.length === columns));
    each((cell) => {
      const entry = matrix[cell.row - row][cell.column - column];
      if (entry !== null) change(cell, entry);
    });
  }
  function unmerge() {
    requireUnprotected(sheet);
    sheet.merges = sheet.merges.filter((merge) => !meet(merge, area));
  }

  return session.kept({
    sheet,
    area,
    RowIndex: row,
    ColumnIndex: column,
    RowCount: rows,
    ColumnCount: columns,
    get Worksheet() {
      return session.sheetObject(sheet);
    },
    get Values() {
      session.valuesWanted();
      return read(({ value }) => value ?? "");
    },
    get ValueTypes() {
      return read(typeOf);
    },
    get Formulas() {
      return read(({ formula, value, spilledFrom }) => formula ?? (spilledFrom ? "" : (value ?? "")));
    },
    set Formulas(matrix) {
      write(matrix, (cell, entry) => sheet.enter(cell.row, cell.column, entry));
    },
    get NumberFormat() {
      return read(({ numberFormat }) => numberFormat);
    },
    set NumberFormat(matrix) {
      write(matrix, (cell, numberFormat) => Object.assign(cell, { numberFormat }));
    },
    Format: formatOf(sheet, area, each),
    DataValidation: validationOf(sheet, area, each),
    ConditionalFormats: highlightsOf(session, sheet, area),
    GetCellProperties: () => read(cellProperties),
    SetCellProperties: (matrix) => write(matrix, setCellProperties),
    // office.js sends a large matrix in slices, with these three.
    _ValidateArraySize: (height, width) => requireArgument(height === rows && width === columns),
    GetRow: (index) => rangeObject(session, sheet, { ...area, row: row + index, rows: 1 }),
    GetBoundingRect: (other) => rangeObject(session, sheet, boundsOf([area, other.area])),
    Unmerge: unmerge,
    Merge() {
      unmerge();
      each((cell) => (cell.row > row || cell.column > column) && sheet.enter(cell.row, cell.column, ""));
      if (rows * columns > 1) sheet.merges.push(area);
    },
    // As in Excel, a merged area that begins outside the range is not told of.
    GetMergedAreasOrNullObject() {
      const items = sheet.merges
        .filter((merge) => contains(area, merge.row, merge.column))
        .map((merge) => rangeObject(session, sheet, merge));
      return items.length > 0 ? session.kept({ AreaCount: items.length, Areas: { items } }) : null;
    },
    GetUsedRangeOrNullObject(valuesOnly) {
      if (!valuesOnly) throw new Unknown("the used range with formats");
      const used = usedPart(sheet, area);
      return used && rangeObject(session, sheet, used);
    },
  });
}
