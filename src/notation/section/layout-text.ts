import type { BarLayout, FaceBars, PointBars } from "../../core/section/layout";
import { hasPitch } from "../../core/section/reinforcement";
import { readReinforcement, reinforcementText } from "../bars";
import { LENGTH } from "../dimensions";
import { quoting } from "../problems";
import { readQuantity, within } from "../quantity";
import { normalise } from "../text";
import { pointsText, readPoints } from "./points";
import { badInput } from "./problems";

const DEFAULT_DISTANCE = 40;
const NO_BARS = /^(no bars|none|nessuna|senza barre|0|-)?$/;

const PLACES: readonly (readonly [FaceBars["place"], RegExp])[] = [
  ["bottom", /^(bottom|bot|inferior[ei]|inf|sotto)/],
  ["top", /^(top|superior[ei]|sup|sopra)/],
  ["sides", /^(sides?|(di )?paret[ei]|lateral[ei]|lati)/],
  ["perimeter", /^(perimeter|perimetral[ei]|perimetro)/],
  ["circle", /^(circle|cerchio|circolare)/],
];

/** Splits off what follows the bars, keeping the word that opens each piece. */
const MODIFIER = / (?:(at|a|edge|bordo)[ =]{0,3}(?=[\d.,])|(?:in |nell')?(web|anima)\b)/;

function readDistance(text: string): number {
  return within(readQuantity(text, LENGTH, "decimalOnly"), LENGTH, 10, 5e4);
}

function readFaceBars(place: FaceBars["place"], text: string): FaceBars {
  const [bars, ...modifiers] = text.replace(/^[.: ]+/, "").split(MODIFIER);
  const given: { at?: number; edge?: number; inWeb?: true } = {};
  for (let i = 0; i < modifiers.length; i += 3) {
    const [word, web, value] = modifiers.slice(i, i + 3);
    const key = web ? "inWeb" : word.startsWith("a") ? "at" : "edge";
    if (key in given || (web && value)) throw badInput("notABarGroup");
    if (key === "inWeb") given.inWeb = true;
    else given[key] = readDistance(value);
  }
  const steel = readReinforcement(bars, "decimalOnly");
  // `4Ø20 @ 40` has no distance but the pitch, and `Ø12 at 20` no count or pitch but the distance.
  const isUnclear = given.at === undefined ? /^\d[^@]*@/.test(bars) : /^(ø|[fpd])/.test(bars) && !hasPitch(steel);
  if (isUnclear) throw badInput("pitchOrDistance");
  if (place === "sides" && /^\(? ?\d+ ?\+/.test(bars)) throw badInput("barsOnEachSide");
  const needsRow = given.edge !== undefined || given.inWeb || !steel.groups.length;
  if (needsRow && place !== "bottom" && place !== "top") throw badInput("notABarGroup");
  return { place, steel, at: DEFAULT_DISTANCE, ...given };
}

function readPointBars(text: string): PointBars {
  const parts = /^([^(]+)(\(.*)$/.exec(text);
  if (!parts) throw badInput("notABarGroup");
  const steel = readReinforcement(parts[1].replace(/ (at|a|in) ?$/, ""), "decimalOnly");
  if (hasPitch(steel)) throw badInput("notABarGroup");
  return { place: "points", steel, points: readPoints(parts[2]) };
}

function readLayout(text: string): BarLayout {
  const [place, word] = PLACES.find(([, pattern]) => pattern.test(text)) ?? [];
  return place && word ? readFaceBars(place, text.replace(word, "")) : readPointBars(text);
}

/** A semicolon or a new line parts the groups, unless it stands within a point's brackets. */
function groupsIn(text: string): string[] {
  return text
    .replace(/\([^()]*\)/g, (point) => point.replace(/;/g, ", "))
    .split(/[;\n]/)
    .map(normalise);
}

/** Groups such as `bottom 4Ø20 at 40; top 2Ø16`. One that holds no steel is left out. */
export function readBarLayouts(text: string): BarLayout[] {
  return groupsIn(text)
    .filter((group) => !NO_BARS.test(group))
    .map((group) => quoting(group.replace(/ø/g, "Ø"), () => readLayout(group)))
    .filter(({ steel }) => steel.area > 0);
}

function layoutText(layout: BarLayout): string {
  const steel = reinforcementText(layout.steel);
  if (layout.place === "points") return `${steel} at ${pointsText(layout.points)}`;
  const { place, at, edge, inWeb } = layout;
  return `${place} ${steel} at ${at}${edge === undefined ? "" : ` edge ${edge}`}${inWeb ? " in web" : ""}`;
}

export function barLayoutsText(layouts: readonly BarLayout[]): string {
  return layouts.map(layoutText).join("; ") || "no bars";
}
