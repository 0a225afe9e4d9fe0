import type { FunctionMetadata } from "#function-metadata";
import type { Language } from "../src/locale/language";

const METADATA_FILES: Record<Language, string> = { en: "functions.json", it: "functions.it.json" };

/** Stands for `CustomFunctions.Error`. */
export class CellError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

export type Value = number | string | boolean | null | CellError;

export interface AddInFunction extends FunctionMetadata {
  /** Takes a matrix for each parameter, or null where it is omitted. May throw a `CellError`. */
  readonly run: (...args: (Value[][] | null)[]) => Value[][];
}

function loadScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(`${src} did not load`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

async function loadMetadata(url: string): Promise<FunctionMetadata[]> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} did not load`);
  return (await response.json()).functions;
}

/** Loads the very files that Excel loads, and gives them the two globals that they read. */
export async function loadAddIn(language: Language): Promise<AddInFunction[]> {
  const associated: Record<string, AddInFunction["run"]> = {};
  Object.assign(window, {
    Office: { context: { displayLanguage: language } },
    CustomFunctions: {
      associate: (id: string, run: AddInFunction["run"]) => (associated[id] = run),
      Error: CellError,
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    },
  });
  const [metadata] = await Promise.all([loadMetadata(`../${METADATA_FILES[language]}`), loadScript("../functions.js")]);
  return metadata.map((entry) => ({ ...entry, run: associated[entry.name] }));
}
