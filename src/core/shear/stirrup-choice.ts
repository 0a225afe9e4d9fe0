import { review } from "../detailing/rule";
import { type StirrupContext, stirrupRules } from "../detailing/stirrup-rules";
import { clamp } from "../numeric/clamp";
import { barArea, type Stirrups } from "../section/reinforcement";
import { passes } from "../utilisation";
import { noAnswer } from "./problems";

interface StirrupWishes {
  readonly phiW?: number;
  readonly legs?: number;
}

interface Stock {
  readonly diameters: readonly number[];
  readonly pitches: readonly number[];
  /** The least width for each gap between legs. */
  readonly legGap: number;
}

const USUAL: Stock = { diameters: [8, 10, 12], pitches: [300, 275, 250, 225, 200, 175, 150, 125, 100, 75], legGap: 80 };
/** Tried only where nothing usual will do: the hoops of a flat seismic beam come this close. */
const CROWDED: Stock = { diameters: [8, 10, 12, 14, 16], pitches: [...USUAL.pitches, 50, 40], legGap: 50 };

function legCounts(b: number, legGap: number): number[] {
  const pairs = clamp(Math.floor((b / legGap + 1) / 2), 1, 50);
  return Array.from({ length: pairs }, (_, i) => 2 * (i + 1));
}

function lightestFirst(diameters: readonly number[], pitches: readonly number[], legs: number): Required<Stirrups>[] {
  return diameters
    .flatMap((phi) =>
      pitches.map((pitch) => ({ areaPerLength: (legs * barArea(phi)) / pitch, layout: { phi, pitch, legs } })),
    )
    .sort((a, b) => a.areaPerLength - b.areaPerLength);
}

/** The fewest legs, and with them the lightest stirrups at a round pitch, that give `Asw` and keep the rules. */
export function chooseStirrups(context: StirrupContext, Asw: number, wishes: StirrupWishes): Required<Stirrups> {
  let governing = "Asw";
  for (const { diameters, pitches, legGap } of [USUAL, CROWDED]) {
    for (const legs of wishes.legs ? [wishes.legs] : legCounts(context.web.b, legGap)) {
      for (const stirrups of lightestFirst(wishes.phiW ? [wishes.phiW] : diameters, pitches, legs)) {
        if (!passes(Asw / stirrups.areaPerLength)) continue;
        const { ratio, worst } = review(stirrupRules(context, stirrups));
        if (passes(ratio)) return stirrups;
        governing = worst?.name ?? governing;
      }
    }
  }
  throw noAnswer("noStirrupsFit", "VEd", { Asw, governing });
}
