import { answer } from "../calling/excel";
import { LOADS } from "../definitions/loads";

/**
 * Reads a pasted force table (SAP2000, ETABS, Midas or your own) into the columns label, N, Mx, My, Vy, Vx, T, in kN and kNm, N positive in compression.
 * @customfunction RC.LOADS RC.LOADS
 * @param table The table with its header and units. P and Axial are positive in tension, N and NEd in compression; without units, kN and kNm.
 * @param [options] Text such as "tableSign=tension" or "decimal=point", or a range of keys and values.
 * @param [out] One column, such as "N", or a row of them; "all" shows how the header was read.
 */
export function loads(table: unknown[][], options?: unknown[][], out?: unknown[][]): unknown[][] {
  return answer(LOADS, [table, options, out]);
}
