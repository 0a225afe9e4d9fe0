import { SERVICE_CLAUSES as CLAUSES } from "./clauses/service";
import type { ByCode, Clause } from "./code";
import type { Environment, Exposure } from "./exposure";

export type ServiceCombination = "rare" | "frequent" | "qp";

/** What is left out has no limit. */
export type ByCombination<T> = Readonly<Partial<Record<ServiceCombination, T>>>;

/** As shares of fck and fyk. */
export interface StressFactors {
  readonly concrete: number | undefined;
  readonly steel?: number;
}

interface ServiceRules {
  stressFactors(exposure: Exposure | undefined): ByCombination<StressFactors>;
  readonly limitsCompressedSteel: boolean;
  /** The limit on N over the homogenised area, as a share of the concrete's limit. */
  readonly meanStressShare?: number;
  /** Cracks form at fctm over this. */
  readonly formationDivisor: number;
  /** Set where they form sooner under axial tension: the stress at the centroid that does it, over fctm. */
  readonly formationInTension?: number;
  /** For ordinary bars, mm. */
  widthLimits(exposure: Exposure): ByCombination<number>;
  /** Where one exposure's limit is better confirmed than another's, the clause depends on it. */
  concreteLimitClause?(exposure: Exposure | undefined): Clause | false | undefined;
  widthLimitClause?(exposure: Exposure): Clause | false | undefined;
}

const NTC_WIDTHS: Record<Environment, ByCombination<number>> = {
  ordinary: { frequent: 0.4, qp: 0.3 },
  aggressive: { frequent: 0.3, qp: 0.2 },
  "very aggressive": { frequent: 0.2, qp: 0.2 },
};

const DM96_WIDTHS: Record<Environment, ByCombination<number>> = {
  ordinary: { frequent: 0.4, qp: 0.2 },
  aggressive: { frequent: 0.2, qp: 0.1 },
  "very aggressive": { rare: 0.2, frequent: 0.1 },
};

const NTC: ServiceRules = {
  stressFactors: () => ({ rare: { concrete: 0.6, steel: 0.8 }, qp: { concrete: 0.45 } }),
  limitsCompressedSteel: true,
  formationDivisor: 1.2,
  widthLimits: ({ environment }) => NTC_WIDTHS[environment],
};

/** EC2 reads classes. Where none is known it takes the stricter value. */
function knownToBe(exposure: Exposure | undefined, classes: RegExp): boolean {
  return !!exposure?.classes.length && exposure.classes.every((name) => classes.test(name));
}

function isAggressive(exposure: Exposure | undefined): boolean {
  return exposure !== undefined && exposure.environment !== "ordinary";
}

export const SERVICE_RULES: ByCode<ServiceRules> = {
  NTC2018: NTC,
  NTC2008: {
    ...NTC,
    widthLimitClause: (exposure) => isAggressive(exposure) && CLAUSES.crackWidthLimitInOtherExposures.NTC2008,
  },
  EC2: {
    stressFactors: (exposure) => ({
      rare: { concrete: knownToBe(exposure, /X[0CA]/) ? undefined : 0.6, steel: 0.8 },
      qp: { concrete: 0.45 },
    }),
    limitsCompressedSteel: false,
    formationDivisor: 1,
    widthLimits: (exposure) => ({ qp: knownToBe(exposure, /X0|XC1/) ? 0.4 : 0.3 }),
    widthLimitClause: (exposure) =>
      !knownToBe(exposure, /X[0CS]|XD[12]/) && CLAUSES.crackWidthLimitInOtherExposures.EC2,
  },
  DM96: {
    stressFactors: (exposure) => ({
      rare: { concrete: isAggressive(exposure) ? 0.5 : 0.6, steel: 0.7 },
      qp: { concrete: isAggressive(exposure) ? 0.4 : 0.45 },
    }),
    limitsCompressedSteel: true,
    meanStressShare: 0.7,
    // Within 1% of the decree's 0.7·fcfm, where fcfm = 1.2·fctm.
    formationDivisor: 1.2,
    formationInTension: 0.7,
    widthLimits: ({ environment }) => DM96_WIDTHS[environment],
    concreteLimitClause: (exposure) => isAggressive(exposure) && CLAUSES.concreteStressInAggressiveEnvironment.DM96,
  },
};
