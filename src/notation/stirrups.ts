import { barArea, type Stirrups } from "../core/section/reinforcement";
import { readDiameter, readPitch } from "./bars";
import type { Cell } from "./cell";
import { AREA_PER_LENGTH } from "./dimensions";
import { badInput } from "./problems";
import { readQuantity, type Separators, within } from "./quantity";
import { normalise } from "./text";

/** `Ø8/20`, `stØ10/15 4br`, `Ø8@200`, or a number in mm²/m. */
export function readStirrups(cell: Cell, separators?: Separators): Stirrups {
  const text = typeof cell === "string" ? normalise(cell) : "";
  if (!text.includes("ø")) {
    return { areaPerLength: within(readQuantity(cell, AREA_PER_LENGTH, separators), AREA_PER_LENGTH, 50, 20000) };
  }
  const parts = /^(?:st\.? ?)?ø ?(\d+) ?[/@] ?([\d.,]+(?: ?[cm]m)?)(?: (\d+) ?br)?$/.exec(text);
  if (!parts) throw badInput("notStirrups");
  const layout = { phi: readDiameter(parts[1]), pitch: readPitch(parts[2]), legs: Number(parts[3] ?? 2) };
  return { areaPerLength: (layout.legs * barArea(layout.phi)) / layout.pitch, layout };
}
