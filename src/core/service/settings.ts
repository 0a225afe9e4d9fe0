import type { Exposure } from "../codes/exposure";
import type { ByCombination, ServiceCombination } from "../codes/service";
import type { CodeName } from "../codes/code";
import { noAnswer } from "./problems";

/** The options of the service checks. What is left out takes its default. */
export interface ServiceSettings {
  readonly method?: string;
  readonly n?: number;
  readonly nt?: number;
  readonly eAdd?: number;
  readonly sls?: ServiceCombination;
  readonly exposure?: Exposure;
}

/** The code's entry for a combination. Where it has none there is no verdict, and the refusal says which have one. */
export function entryFor<T>(
  table: ByCombination<T>,
  combination: ServiceCombination,
  code: CodeName,
  blamed: string,
): T {
  const entry = table[combination];
  if (entry !== undefined) return entry;
  throw noAnswer("noServiceLimit", blamed, { code, combination, others: Object.keys(table).join(", ") });
}

/** The modular ratio of steel where none is given. Circolare 2019 §C4.1.2.2.5. */
export const DEFAULT_N = 15;
