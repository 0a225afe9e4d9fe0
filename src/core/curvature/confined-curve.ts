import { findPeak } from "../numeric/root";
import type { Direction } from "../section/direction";
import type { Section } from "../section/section";
import { type Confinement, ConfinedResponse } from "./confinement";
import { type Failure, firstReaching, momentCurvature, type MomentCurvature, type Sample, sampleAt } from "./curve";
import { noAnswer } from "./problems";
import { CurvatureSearch } from "./search";

/** The section has failed once its moment falls to this share of the peak. NTC 2018 §4.1.2.3.4.2. */
const SOFTENED = 0.85;

/** The curve is followed in steps of this ratio, fine enough to see the dip as the cover spalls. */
const STEP = 1.01;
const BISECTIONS = 40;

/** Spalling makes N fall as well as rise with e0. The least e0 that carries N is the one that loading reaches. */
class ConfinedSearch extends CurvatureSearch {
  /** Set where N could not be carried within the strain limits. The state is then the nearest one. */
  failure: Failure | undefined;

  constructor(
    override readonly response: ConfinedResponse,
    N: number,
    direction: Direction,
  ) {
    super(response, N, direction);
  }

  protected override balance(curvature: number, guess: number): void {
    const { core, confinement, section, lowestBar } = this.response;
    const { epsCu, epsC2 } = confinement.concrete;
    const pivot = core.bottom + ((core.top - core.bottom) * epsC2) / epsCu;
    const snapped = -section.steel.epsUd - curvature * lowestBar;
    const crushed = Math.min(epsCu - curvature * core.top, epsC2 - curvature * pivot);
    const spalling = Math.min(section.concrete.epsCu - curvature * section.zone.top, crushed);
    const excess = (e0: number): number => this.excess(e0, curvature);
    this.failure = undefined;
    if (excess(snapped) > 0) this.failure = "steel";
    else if (snapped > crushed) this.failure = "concrete";
    else if (excess(spalling) >= 0) this.balanceBetween(curvature, snapped, spalling, guess);
    else {
      const from = Math.max(spalling, snapped);
      const strongest = excess(crushed) >= 0 ? crushed : findPeak(excess, from, crushed);
      if (excess(strongest) < 0) this.failure = "concrete";
      else this.balanceBetween(curvature, from, strongest, guess);
    }
  }
}

/** The curve of a section whose hoops confine its core. It ends at a strain limit, or when 15% of the moment is lost. */
export function confinedCurve(
  section: Section,
  confinement: Confinement,
  N: number,
  direction: Direction,
): MomentCurvature {
  const plain = momentCurvature(section, N, direction);
  if (plain.MRd <= 0) throw noAnswer("noCurveAtN", "NEd");
  const search = new ConfinedSearch(
    new ConfinedResponse(plain.search.response.section, section, confinement),
    N,
    direction,
  );
  let peak = sampleAt(search, 0);
  const failureOf = ({ y }: Sample): Failure | undefined =>
    search.failure ?? (peak.y > 0 && y < SOFTENED * peak.y ? "softening" : undefined);
  let sound = peak;
  let failed = sampleAt(search, plain.end.x / 8);
  let spalling: Sample | undefined;
  for (;;) {
    if (!spalling && !search.failure && search.epsC > section.concrete.epsCu) {
      // The moment has a sharp peak here, which the steps would cut.
      failed = spalling = firstReaching(search, failed.x, () => search.epsC / section.concrete.epsCu);
    }
    if (failureOf(failed)) break;
    sound = failed;
    if (sound.y > peak.y) peak = sound;
    failed = sampleAt(search, sound.x * STEP);
  }
  let failure = failureOf(failed) as Failure;
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = sampleAt(search, (sound.x + failed.x) / 2);
    const found = failureOf(middle);
    if (found) [failed, failure] = [middle, found];
    else sound = middle;
  }
  return { search, MRd: plain.MRd, end: sound, failure, landmarks: spalling ? [spalling, peak] : [peak] };
}
