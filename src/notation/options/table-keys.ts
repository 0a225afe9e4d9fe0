import { choice } from "../choice";
import { readAxialSign } from "./general-keys";

/** Options of force tables. */
export const TABLE_KEYS = {
  tableSign: readAxialSign,
  decimal: choice({ point: ["punto"], comma: ["virgola"] }),
};
