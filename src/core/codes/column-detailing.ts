import type { DuctilityClass } from "../detailing/seismic";
import type { ByCode } from "./code";

/** A rule that is left out is not in that class. Those of the hoops hold in the critical zones. */
export interface SeismicColumnRules {
  readonly sideMin?: number;
  readonly nuMax: number;
  readonly barGapMax?: number;
  /** The least hoop over the largest bar; 6 mm holds in any case. */
  readonly hoopOverBar: number;
  readonly hoopPitch: number;
  readonly hoopPitchOverBar: number;
  readonly hoopPitchOverSide: number;
  /** True where that side is the core's. */
  readonly sideOfCore?: boolean;
  readonly heldGapMax: number;
  /** The least mechanical ratio of the hoops by volume, or by zone of the legs that run one way. */
  readonly omegaMin?: number;
  readonly legRatioMin?: Readonly<Record<"critical" | "span", number>>;
  /** Whether confinement must meet a ductility demand, or only may, in place of a check on the curve. */
  readonly demand?: "required" | "optional";
}

interface ColumnDetailing {
  /** The share of NEd that the steel must be able to take, and the least and greatest steel over the concrete. */
  readonly steelShare: number;
  readonly rhoMin: number;
  readonly rhoMax: number;
  readonly barMin: number;
  readonly barGapMax?: number;
  /** The least bars in a circle. Set where the code also asks for one in every corner. */
  readonly barsInCircle?: number;
  tiePitch(leastBar: number, leastSide: number): number;
  /** What multiplies that pitch near beams and laps. */
  readonly pitchAtEnds?: number;
  readonly seismic?: Readonly<Record<DuctilityClass, SeismicColumnRules>>;
}

export const SEISMIC_RHO = { least: 0.01, most: 0.04 };

const CLASS_A = { nuMax: 0.55, hoopPitch: 125, hoopPitchOverBar: 6, hoopPitchOverSide: 1 / 3, heldGapMax: 150 };
const CLASS_B = { nuMax: 0.65, hoopPitch: 175, hoopPitchOverBar: 8, hoopPitchOverSide: 1 / 2, heldGapMax: 200 };
const NTC_SEISMIC = { sideMin: 250, barGapMax: 250, hoopOverBar: 0 };

const NTC = {
  steelShare: 0.1,
  rhoMin: 0.003,
  rhoMax: 0.04,
  barMin: 12,
  barGapMax: 300,
  tiePitch: (leastBar: number): number => Math.min(12 * leastBar, 250),
};

/** Under EC2 the seismic rules are those of EN 1998-1, whose DCH is class A and whose DCM is class B. */
export const COLUMN_DETAILING: ByCode<ColumnDetailing> = {
  NTC2018: {
    ...NTC,
    seismic: {
      A: { ...NTC_SEISMIC, ...CLASS_A, hoopOverBar: 0.4, omegaMin: 0.08, demand: "optional" },
      B: { ...NTC_SEISMIC, ...CLASS_B, omegaMin: 0.08, demand: "optional" },
    },
  },
  NTC2008: {
    ...NTC,
    seismic: {
      A: { ...NTC_SEISMIC, ...CLASS_A, legRatioMin: { critical: 0.12, span: 0.08 } },
      B: { ...NTC_SEISMIC, ...CLASS_B, legRatioMin: { critical: 0.08, span: 0.08 } },
    },
  },
  EC2: {
    steelShare: 0.1,
    rhoMin: 0.002,
    rhoMax: 0.04,
    barMin: 8,
    barsInCircle: 4,
    tiePitch: (leastBar, leastSide) => Math.min(20 * leastBar, leastSide, 400),
    pitchAtEnds: 0.6,
    seismic: {
      A: { ...CLASS_A, sideMin: 250, hoopOverBar: 0.4, sideOfCore: true, omegaMin: 0.08, demand: "required" },
      B: { ...CLASS_B, hoopOverBar: 0, sideOfCore: true, omegaMin: 0.08, demand: "required" },
    },
  },
  DM96: {
    steelShare: 0.15,
    rhoMin: 0.003,
    rhoMax: 0.06,
    barMin: 12,
    barsInCircle: 6,
    tiePitch: (leastBar) => Math.min(15 * leastBar, 250),
  },
};
