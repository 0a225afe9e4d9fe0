import { barArea, type Stirrups } from "../core/section/reinforcement";
import { callout, checkCalloutLength, readBarGroup } from "./bars";
import type { Cell } from "./cell";
import { AREA_PER_LENGTH } from "./dimensions";
import { badInput } from "./problems";
import { readQuantity, type Separators, within } from "./quantity";
import { remembered } from "./remembered";
import { normalise } from "./text";

const MOST_PER_METRE = 20_000;
const MOST_LEGS = 40;

const STIRRUP_WORD = /^(\d{1,2})? ?(?:staff[ae]|stirrups?|links?|ties?|hoops?|st)[.: ]{0,3}/;

/** `4br`, `a 4 bracci`, `(4 legs)`, `n. braccia = 4`. The count stands apart: `Ø8/204br` has no one reading. */
const LEGS_AFTER = /(?:^|[ ,(]{1,3})(?:(?:a|con|with) )?(\d{1,2})[ -]?(?:bracci[ao]?|br|legs?|b)\b\.?\)?/;
const LEGS_BEFORE = /[ ,(]{1,3}(?:(?:n[.°]{0,2} ?)?(?:bracci[ao]?|br|legs)|nb)[.=: ]{0,4}(\d{1,2})\)?$/;

function legsIn(text: string): { legs?: number; rest: string } {
  const stated = LEGS_AFTER.exec(text) ?? LEGS_BEFORE.exec(text);
  if (!stated) return { rest: text };
  const [before, after] = [text.slice(0, stated.index), text.slice(stated.index + stated[0].length)];
  return { legs: Number(stated[1]), rest: `${before} ${after}` };
}

/** Null for text that is no call-out, and so may be an area. */
const stirrupsOfText = remembered((typed): Stirrups | null => {
  checkCalloutLength(typed);
  const whole = normalise(typed).replace(/(["'m])(?=\d+ ?[bl])/, "$1 ");
  const [word = "", sets] = STIRRUP_WORD.exec(whole) ?? [];
  const { legs: stated, rest } = legsIn(whole.slice(word.length));
  const text = callout(rest).replace(/^\d+\/\d/, "ø$&");
  if (!word && stated === undefined && /^[+-]?[\d.,][^ø]*$/.test(text)) return null;
  const parts = /^(\d*)ø[^/]+\/(m[lt]?|[\d.,]+ ?(?:[cm]?m|"|'')?)$/.exec(text);
  if (!parts) throw badInput("notStirrups");
  const { phi, pitch = NaN } = readBarGroup(text);
  const count = Number(sets ?? 1) * (parts[2].startsWith("m") ? 1 : Number(parts[1] || 1));
  const legs = stated ?? 2 * count;
  if (count > 1 && (!sets || stated !== undefined)) {
    throw badInput("ambiguousLegs", undefined, { fewer: stated ?? count, more: count * (stated ?? 2) });
  }
  if (count < 1 || legs < 1 || legs > MOST_LEGS || pitch <= phi) throw badInput("notStirrups");
  return { areaPerLength: (legs * barArea(phi)) / pitch, layout: { phi, pitch, legs } };
});

/** What Excel makes of `8/30`, `10/35` and the like where it reads a month and a year of the last century. */
function isOldDate(serial: number): boolean {
  const date = new Date(Date.UTC(1899, 11, 30 + serial));
  const [month, year] = [date.getUTCMonth() + 1, date.getUTCFullYear()];
  return Number.isInteger(serial) && date.getUTCDate() === 1 && month >= 6 && month % 2 === 0 && year % 5 === 0;
}

/** 1 January 1930, where Excel's two-digit years begin. */
const FIRST_DATE = 10_959;

/** `Ø8/20`, `stØ10/15 4br`, `Ø8@200`, or a number in mm²/m. */
export function readStirrups(cell: Cell, separators?: Separators): Stirrups {
  const stirrups = typeof cell === "string" && stirrupsOfText(cell);
  if (stirrups) return stirrups;
  if (typeof cell === "number" && (cell > MOST_PER_METRE || (cell >= FIRST_DATE && isOldDate(cell)))) {
    throw badInput("stirrupsAsDate");
  }
  const areaPerLength = readQuantity(cell, AREA_PER_LENGTH, separators);
  return { areaPerLength: within(areaPerLength, AREA_PER_LENGTH, 50, MOST_PER_METRE) };
}
