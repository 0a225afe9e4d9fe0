import { Problem } from "../../core/problem";
import { type Cell, type Grid, isBlank } from "../cell";
import { nearestIn } from "../nearest";
import { badInput } from "../problems";
import { remembered } from "../remembered";
import { keyword } from "../text";
import { DEFAULT_OPTIONS, OPTION_KEYS, type OptionKey, type Options } from "./keys";

/** A blank value keeps the default. */
type Entries = Map<OptionKey, Cell>;

const KEYS = new Map(Object.keys(OPTION_KEYS).map((key) => [keyword(key), key as OptionKey]));

/** Semicolons and new lines part options; so does a comma or a space that stands before the next `key=`. */
const BETWEEN_OPTIONS = /[;\n]|(?:, ?|\s)(?=[a-z]\w{0,20} {0,9}=)/i;

function readKey(typed: string): OptionKey {
  const name = keyword(typed).replace(/:$/, "");
  const key = KEYS.get(name);
  if (key) return key;
  throw badInput("unknownOption", "options", { read: typed.trim(), nearest: nearestIn(KEYS, name) });
}

function entriesOfText(text: string): Entries {
  const entries: Entries = new Map();
  for (const part of text.split(BETWEEN_OPTIONS)) {
    if (isBlank(part)) continue;
    const [key, value, surplus] = part.split("=");
    if (isBlank(key) || value === undefined || surplus !== undefined) {
      throw badInput("notAnOption", "options", { read: part.trim() });
    }
    entries.set(readKey(key), value.trim());
  }
  return entries;
}

function entriesOfRow(row: readonly Cell[]): [OptionKey, Cell][] {
  const [first, second] = row;
  if (row.length === 2 && typeof first === "string" && !isBlank(first) && !first.includes("=")) {
    return [[readKey(first), second]];
  }
  return row.flatMap((cell) => (isBlank(cell) ? [] : [...entriesOfText(String(cell))]));
}

function entriesOfGrid(grid: Grid): Entries {
  const entries: Entries = new Map();
  for (const [key, value] of grid.flatMap(entriesOfRow)) {
    if (entries.has(key)) throw badInput("repeatedOption", "options", { read: key });
    entries.set(key, value);
  }
  return entries;
}

function readValue(key: OptionKey, cell: Cell): unknown {
  try {
    return OPTION_KEYS[key](cell);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(error.kind, error.code, "options", { ...error.facts, read: `${key}=${cell}` });
  }
}

function optionsOf(entries: Entries): Options {
  const given = [...entries].filter(([, cell]) => !isBlank(cell));
  return {
    ...DEFAULT_OPTIONS,
    ...Object.fromEntries(given.map(([key, cell]) => [key, readValue(key, cell)])),
    typed: Object.fromEntries(given.map(([key, cell]) => [key, String(cell).trim()])),
  };
}

/** Text such as `code=EC2; Es=200000`. The last value of a key wins. */
export const readOptionsText = remembered((text) => optionsOf(entriesOfText(text)));

/** Every cell that points at one settings block gets the same object, and so shares what is prepared for it. */
const optionsOfBlock = remembered((cells) => optionsOf(entriesOfGrid(JSON.parse(cells))));

/** One text, or a range: key and value in two columns, or a text in each cell. */
export function readOptions(grid: Grid): Options {
  if (grid.length > 1 || grid[0].length > 1) return optionsOfBlock(JSON.stringify(grid));
  return isBlank(grid[0][0]) ? DEFAULT_OPTIONS : readOptionsText(String(grid[0][0]));
}

/** `base`, with whatever `later` gives in its place. */
export function overridden(base: Options, later: Options): Options {
  if (later === DEFAULT_OPTIONS) return base;
  if (base === DEFAULT_OPTIONS) return later;
  const typed = { ...base.typed, ...later.typed };
  return { ...base, ...later, code: later.typed.code === undefined ? base.code : later.code, typed };
}

/** The options that were given, as one text with decimal points. */
export function optionsText({ typed }: Options): string {
  const plain = (value: string): string => value.replace(/\s+/g, " ").replace(/^([^,]*),(?=\d[^,]*$)/, "$1.");
  return Object.entries(typed)
    .map(([key, value]) => `${key}=${plain(value)}`)
    .join("; ");
}
