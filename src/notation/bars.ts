import { type BarGroup, hasPitch, type Reinforcement, reinforcementOf } from "../core/section/reinforcement";
import type { Cell } from "./cell";
import { AREA, LENGTH, PURE_NUMBER } from "./dimensions";
import { badInput } from "./problems";
import { readQuantity, type Separators, within } from "./quantity";
import { remembered } from "./remembered";
import { normalise } from "./text";

const METRE = 1000;
const MOST_BARS_IN_A_GROUP = 2_000;
export const LONGEST_CALLOUT = 500;

/** A bare pitch is in cm below this and in mm above it. */
const PITCH_DIVIDE = 50;

/** In `300+2Ø16` the first term is an area, not a number of bars. */
const MOST_BARS_IN_A_TERM = 50;

function readPitch(text: string): number {
  const typed = text.replace(/"|''/, "cm");
  const pitch = readQuantity(typed, LENGTH, "decimalOnly");
  const isBare = !/[a-z]/.test(typed);
  if (isBare && pitch === PITCH_DIVIDE) throw badInput("ambiguousPitch");
  const inMillimetres = isBare && pitch < PITCH_DIVIDE ? readQuantity(`${typed}cm`, LENGTH, "decimalOnly") : pitch;
  return within(inMillimetres, { ...LENGTH, slips: [] }, 20, 2000);
}

/**
 * A drawing's call-out in one spelling: `ø` for every diameter mark, `/` for every word that opens a pitch, no spaces
 * round them, and no cutting length (`L=116`).
 */
export function callout(text: string): string {
  return normalise(text)
    .replace(/(^|[^a-z])(?:phi|fi|diam\.?|[fdth])[ =]{0,3}(?=\d)/g, "$1ø")
    .replace(/ ?ø[ =]{0,3}/g, "ø")
    .replace(/,? l ?= ?[\d.,]+( ?[cm]?m\b)?/g, "")
    .replace(/([\dm]),? ?(?:\/|@|(?:a )?passo|ogni|every|pitch|[ps] ?[=.])[ =]{0,3}(?=[\d.,m])/g, "$1/")
    .replace(/ ?(c\/c|crs)$/, "");
}

export function checkCalloutLength(typed: string): void {
  if (typed.length > LONGEST_CALLOUT) throw badInput("calloutTooLong", undefined, { most: LONGEST_CALLOUT });
}

export function readDiameter(cell: Cell): number {
  const typed = typeof cell === "string" ? callout(cell).replace(/^ø/, "") : cell;
  return within(readQuantity(typed, LENGTH, "decimalOnly"), LENGTH, 4, 50);
}

/** `2`, `2+2`, `(2+2)` or `2x3`; one where it is left out. */
function readCount(text: string): number {
  const terms = text.replace(/^\((.*)\)x?$/, "$1").split("+");
  if (text && !terms.every((term) => /^[1-9]\d*(x[1-9]\d*)?$/.test(term))) throw badInput("notBars");
  const counts = terms.map((term) => term.split("x").reduce((product, factor) => product * Number(factor || 1), 1));
  if (counts.length > 1 && Math.max(...counts) > MOST_BARS_IN_A_TERM) throw badInput("notBars");
  return counts.reduce((sum, count) => sum + count);
}

/** The two pitches of a mesh, `20x20`, must agree: the text does not say which way the section is cut. */
function readMeshPitch(text: string): number {
  const unit = /[^\d]*$/.exec(text)?.[0] ?? "";
  const [first, second = first] = text.split("x").map((side) => readPitch(/\d$/.test(side) ? side + unit : side));
  if (first !== second) throw badInput("ambiguousMesh", undefined, { first, second });
  return first;
}

const GROUP =
  /^([\d+x().,]*)ø(\d+(?:[.,]\d+)?(?:mm)?)(?:\/(?:(m[lt]?)|([\d.,]+(?:[cm]?m|"|'')?(?:x[\d.,]+(?:[cm]?m|"|'')?)?)))?$/;

/** One diameter of a call-out: `4ø20`, `ø12/20`, `5ø12/m`, `ø8/20x20`. */
export function readBarGroup(text: string): BarGroup {
  // Two numbers with only a space between them must not fuse into one.
  const parts = /[\d.,] [\d.,]/.test(text) ? null : GROUP.exec(text.replace(/ /g, ""));
  if (!parts) throw badInput("notBars");
  const [, number, diameter, perMetre, spacing] = parts;
  const phi = readDiameter(diameter);
  const isFraction = perMetre && /^\d+[.,]\d+$/.test(number);
  const count = isFraction ? readQuantity(number, PURE_NUMBER, "decimalOnly") : readCount(number);
  if (count > MOST_BARS_IN_A_GROUP)
    throw badInput("numberOutOfRange", undefined, { least: 1, most: MOST_BARS_IN_A_GROUP });
  if (perMetre) {
    readPitch(`${METRE / count}mm`);
    return { count, phi, pitch: METRE / count };
  }
  if (!spacing) return { count, phi };
  const pitch = readMeshPitch(spacing);
  return { count: (count * METRE) / pitch, phi, pitch };
}

/** A `+` joins groups once a diameter has been given; before it, it joins counts, as in `2+2ø20`. */
function groupsIn(text: string): string[] {
  const groups = [""];
  for (const piece of text
    .replace(/, | (?:e|and) /g, "+")
    .replace(/([\dm"]) (?=\d+ø)/g, "$1+")
    .split("+")) {
    const last = groups.length - 1;
    if (groups[last].includes("ø")) groups.push(piece);
    else groups[last] += groups[last] ? `+${piece}` : piece;
  }
  return groups;
}

const MESH_WORD = /^(?:rete|mesh)(?: (?:elettrosaldata|els|e\.s))?[. ]{0,2}|^n[.°r]{1,2} ?(?=\d)/;

/** Null for text that holds no diameter mark, and so may be an area. */
const barsOfText = remembered((typed): Reinforcement | null => {
  checkCalloutLength(typed);
  const text = callout(normalise(typed).replace(MESH_WORD, ""));
  if (!text.includes("ø")) {
    if (!/^[+-]?[\d.,][^+/x]*$/.test(text) && !/\de\+\d/.test(text)) throw badInput("notBars");
    // In `4 20` or `4#20` the diameter mark was lost.
    if (/^\d{1,2}[ #?-]{1,3}\d{1,2}$/.test(text)) throw badInput("notBars");
    return null;
  }
  // In `2 2ø20` a sign was lost: it could be 22 bars, or 4.
  if (/^[^ø]*\d,? \d/.test(text)) throw badInput("notBars");
  return reinforcementOf(groupsIn(text).map(readBarGroup));
});

/** An area, or bars such as `2Ø14+2Ø16`. Bars given by pitch are counted per metre until `spreadOver` a width. */
export function readReinforcement(cell: Cell, separators?: Separators): Reinforcement {
  const bars = typeof cell === "string" && barsOfText(cell);
  if (bars) return bars;
  const area = readQuantity(cell, AREA, separators);
  return { area: area === 0 ? 0 : within(area, AREA, 12, 1e8), groups: [] };
}

export function spreadOver(steel: Reinforcement, width: number): Reinforcement {
  if (!hasPitch(steel)) return steel;
  return reinforcementOf(steel.groups.map((g) => (g.pitch ? { ...g, count: (g.count * width) / METRE } : g)));
}

function groupText({ count, phi, pitch }: BarGroup): string {
  if (pitch === undefined) return `${count}Ø${phi}`;
  const together = Math.round((count * pitch) / METRE);
  const [byPitch, byMetre] = [(together * METRE) / pitch === count, METRE / count === pitch];
  if (!byPitch || (byMetre && String(count).length + 2 < String(pitch).length)) return `${count}Ø${phi}/m`;
  return `${together > 1 ? together : ""}Ø${phi}/${pitch}mm`;
}

/** The text that `readReinforcement` reads back to the same steel, where `1.250` is a decimal. */
export function reinforcementText({ area, groups }: Reinforcement): string {
  return groups.map(groupText).join("+") || `${area} mm2`;
}
