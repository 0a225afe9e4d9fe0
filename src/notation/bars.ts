import { type BarGroup, type Reinforcement, reinforcementOf } from "../core/section/reinforcement";
import type { Cell } from "./cell";
import { AREA, LENGTH } from "./dimensions";
import { badInput } from "./problems";
import { readQuantity, type Separators, within } from "./quantity";
import { normalise } from "./text";

const METRE = 1000;

/** A pitch below 50 is in cm. */
export function readPitch(text: string): number {
  const pitch = readQuantity(text, LENGTH, "decimalOnly");
  return /[a-z]/.test(text) || pitch > 50 ? pitch : 10 * pitch;
}

export function readDiameter(cell: Cell): number {
  return within(
    readQuantity(typeof cell === "string" ? normalise(cell).replace(/^ø/, "") : cell, LENGTH),
    LENGTH,
    4,
    50,
  );
}

function readGroup(text: string): BarGroup {
  const parts = /^(\d*)ø(\d+)(?:\/(.+))?$/.exec(text.replace(/ /g, ""));
  if (!parts) throw badInput("notBars");
  const [count, phi] = [Number(parts[1] || 1), readDiameter(parts[2])];
  if (!parts[3]) return { count, phi };
  const pitch = readPitch(parts[3]);
  return { count: (count * METRE) / pitch, phi, pitch };
}

/** An area, or bars such as `2Ø14+2Ø16`. Bars given by pitch are counted per metre until `spreadOver` a width. */
export function readReinforcement(cell: Cell, separators?: Separators): Reinforcement {
  const text = typeof cell === "string" ? normalise(cell) : "";
  if (text.includes("ø")) return reinforcementOf(text.split("+").map(readGroup));
  const area = readQuantity(cell, AREA, separators);
  return { area: area === 0 ? 0 : within(area, AREA, 12, 1e8), groups: [] };
}

export function spreadOver(steel: Reinforcement, width: number): Reinforcement {
  if (steel.groups.every(({ pitch }) => pitch === undefined)) return steel;
  return reinforcementOf(steel.groups.map((g) => (g.pitch ? { ...g, count: (g.count * width) / METRE } : g)));
}

function groupText({ count, phi, pitch }: BarGroup): string {
  if (pitch === undefined) return `${count}Ø${phi}`;
  const together = Math.round((count * pitch) / METRE);
  return `${together > 1 ? together : ""}Ø${phi}/${pitch}mm`;
}

/** The text that `readReinforcement` reads back to the same steel, where `1.250` is a decimal. */
export function reinforcementText({ area, groups }: Reinforcement): string {
  return groups.map(groupText).join("+") || `${area} mm2`;
}
