import { findRoot, rootNear } from "../numeric/root";
import { RisingRoot } from "../numeric/secant";
import { noAnswer } from "../problems";
import type { Forces } from "../section/section";
import { CRUSHING, type LimitStates, SQUASH, TENSION } from "./limit-states";

const ANGLE_TOLERANCE = 1e-12;
const SIDEWAYS_TOLERANCE = 1e-10;

/** Plain concrete carries next to nothing of a load that is further than this share of the way to its edge. */
const WITHIN_EDGE = 0.999;

/** A place runs along the whole closed curve: past either end it goes on down the other side. */
function stageOf(place: number): number {
  return SQUASH - Math.abs(SQUASH - Math.abs(place));
}

/**
 * Finds the limit state on a load's ray. For each direction of the neutral axis, the limit states of its two senses
 * make a closed curve in N and M that the ray's shadow meets once. The moment left over about the other axis changes
 * sign in half a turn, so the direction that clears it is always bracketed.
 */
export class RaySearch {
  /** The load, scaled to size 1, and that size. */
  private readonly N: number;
  private readonly Mx: number;
  private readonly My: number;
  private readonly size: number;
  /** Its moment about the neutral axis being tried, over the lever. */
  private m = NaN;
  private shadowUtilisation = NaN;
  /** The last angle tried, and the places along the closed curve last met on each side of the answer. */
  private angle = NaN;
  private placeBefore = NaN;
  private placeAfter = NaN;
  private readonly root = new RisingRoot(1);
  /** The steel's centroid, over the lever: under a uniform strain its force acts there. */
  private readonly steelX: number;
  private readonly steelY: number;

  constructor(
    private readonly states: LimitStates,
    load: Forces,
    /** The next guess. */
    private stage = 1.5,
    /** Multiplies the tolerances. */
    private readonly slack = 1,
  ) {
    this.size = Math.abs(load.N) + (Math.abs(load.Mx) + Math.abs(load.My)) / states.lever;
    this.N = load.N / this.size;
    this.Mx = load.Mx / states.lever / this.size;
    this.My = load.My / states.lever / this.size;
    this.steelX = states.steelCentre.x / states.lever;
    this.steelY = states.steelCentre.y / states.lever;
  }

  /** Leaves the states at the boundary. `guess` is the angle of the compressed side, in radians. */
  utilisation(guess: number): number {
    if (!this.turnFrom(guess)) this.resolveFold();
    return this.shadowUtilisation * this.size;
  }

  private turnFrom(angle: number): boolean {
    return !Number.isNaN(
      new RisingRoot(1).solve(this.leftOver, angle - Math.PI, angle + Math.PI, angle, this.slack * SIDEWAYS_TOLERANCE),
    );
  }

  /** The sine, near enough, of the angle by which a state has passed the ray. */
  private readonly passed = (stage: number): number => {
    const { states, N, m } = this;
    states.reach(stage);
    // The ray's other half lies where N has the opposite sign.
    if (states.N * N < 0 && states.N * N + (states.M / states.lever) * m <= 0) return N > 0 ? -Infinity : Infinity;
    const M = states.M / states.lever;
    return (states.N * m - M * N) / ((Math.abs(states.N) + Math.abs(M)) * (Math.abs(N) + Math.abs(m)));
  };

  private readonly leftOver = (angle: number): number => {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const sense = this.meetShadow(cos, sin);
    if (this.shadowUtilisation === Infinity) return 0;
    const left = this.sidewaysMoment(cos, sin, sense);
    const place = sense > 0 ? this.states.stage : (this.N > 0 ? 2 * SQUASH : 0) - this.states.stage;
    if (left < 0) this.placeBefore = place;
    else this.placeAfter = place;
    this.angle = angle;
    return left;
  };

  private sidewaysMoment(cos: number, sin: number, sense: number): number {
    return (this.shadowUtilisation * sense * this.states.T) / this.states.lever - (this.My * cos - this.Mx * sin);
  }

  private measureShadow(): void {
    const { N, M, lever } = this.states;
    this.shadowUtilisation = (Math.abs(this.N) + Math.abs(this.m)) / (Math.abs(N) + Math.abs(M) / lever);
  }

  /**
   * Near the squash load a curve can double back, so that the shadow meets it three times and the moment left over
   * jumps across zero from one branch to another. The crossing is further along one of the two, or between them.
   */
  private resolveFold(): void {
    const { angle, placeBefore, placeAfter } = this;
    const follow = (place: number): boolean => {
      this.stage = stageOf(place);
      this.root.slope = 1;
      return this.turnFrom(angle);
    };
    if (!follow(placeAfter) && !follow(placeBefore)) this.crossBetween(angle, placeBefore, placeAfter);
  }

  /** The two searches swapped: the place along the curve outside, the angle inside. */
  private crossBetween(nearAngle: number, before: number, after: number): void {
    let left = NaN;
    const tryState = (angle: number, place: number): number => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const sense = place < TENSION || place > SQUASH ? -1 : 1;
      this.m = sense * (this.Mx * cos + this.My * sin);
      this.states.turn(sense * cos, sense * sin);
      const passed = this.passed(stageOf(place));
      this.measureShadow();
      left = this.sidewaysMoment(cos, sin, sense);
      return passed;
    };
    const leftAt = (place: number): number => {
      tryState(
        rootNear((angle) => tryState(angle, place), nearAngle, Math.PI / 2),
        place,
      );
      return left;
    };
    const place = findRoot(leftAt, before, after);
    if (!(Math.abs(leftAt(place)) < 1e3 * SIDEWAYS_TOLERANCE)) throw noAnswer("noConvergence");
  }

  /** Gives +1 if the state found is compressed on the side of (sin, cos), −1 if on the other. */
  private meetShadow(cos: number, sin: number): number {
    const { states, N } = this;
    const moment = this.Mx * cos + this.My * sin;
    const steelOffset = this.steelX * sin + this.steelY * cos;
    const endOffset = N > 0 ? steelOffset * states.steelShareOfSquash : steelOffset;
    const beyondEnd = moment - N * endOffset;
    const sense = beyondEnd < 0 ? -1 : 1;
    const m = (this.m = sense * moment);
    states.turn(sense * cos, sense * sin);
    const plain = states.tensionN === 0;
    if (plain && !(m * states.lever < WITHIN_EDGE * N * states.section.zone.top && N > 0)) {
      this.shadowUtilisation = Infinity;
      return sense;
    }
    if (Math.abs(beyondEnd) <= ANGLE_TOLERANCE * Math.abs(N)) states.reach(N > 0 ? SQUASH : TENSION);
    else {
      const tolerance = this.slack * ANGLE_TOLERANCE;
      this.stage = this.root.solve(this.passed, plain ? CRUSHING : TENSION, SQUASH, this.stage, tolerance);
      if (Number.isNaN(this.stage)) throw noAnswer("noConvergence");
    }
    this.measureShadow();
    return sense;
  }
}
