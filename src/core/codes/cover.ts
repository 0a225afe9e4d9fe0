import { badInput, noAnswer } from "../anchorage/problems";
import { badInput as badExposure } from "../service/problems";
import type { ByCode } from "./code";
import { ENVIRONMENTS, type Exposure, type ExposureClass } from "./exposure";

export interface CoverSettings {
  /** Years. */
  readonly life?: "50" | "100";
  /** A slab, wall or other plate. */
  readonly slab?: boolean;
  readonly qualityControl?: boolean;
}

interface CoverRules {
  /** The least cover for durability, mm. */
  durability(exposure: Exposure, fck: number, settings: CoverSettings): number;
  /** Whether the cover must also reach the bar's diameter. */
  readonly coversDiameter: boolean;
  /** Placing tolerance, mm. */
  readonly deltaC: number;
}

/** `Rck 30` is class C25/30, though 0.83·Rck is 24.9. */
function reaches(fck: number, strengthClass: number): boolean {
  return fck >= 0.995 * strengthClass;
}

/** Table C4.1.IV, given its Cmin for each environment. */
function circolare(leastClasses: readonly number[]): CoverRules {
  return {
    durability({ environment }, fck, { life, slab, qualityControl }) {
      const row = ENVIRONMENTS.indexOf(environment);
      const classesMissed = [leastClasses[row], 35 + 5 * row].filter((limit) => !reaches(fck, limit)).length;
      return (slab ? 15 : 20) + 10 * row + 5 * classesMissed + (life === "100" ? 10 : 0) - (qualityControl ? 5 : 0);
    },
    coversDiameter: false,
    deltaC: 10,
  };
}

/** The fck that earns one structural class (Table 4.3N), and cmin,dur in class S6 (Table 4.4N). */
const EC2_CLASSES: Partial<Record<ExposureClass, readonly [number, number]>> = {
  X0: [30, 20],
  XC1: [30, 25],
  XC2: [35, 35],
  XC3: [35, 35],
  XC4: [40, 40],
  XD1: [40, 45],
  XS1: [40, 45],
  XD2: [40, 50],
  XS2: [45, 50],
  XD3: [45, 55],
  XS3: [45, 55],
};

function eurocodeDurability({ classes }: Exposure, fck: number, { life, slab, qualityControl }: CoverSettings): number {
  if (classes.length === 0) throw badExposure("needsExposureClass", "exposure");
  const structuralClass = (life === "100" ? 6 : 4) - (slab ? 1 : 0) - (qualityControl ? 1 : 0);
  const covers = classes.flatMap((name) => {
    const row = EC2_CLASSES[name];
    return row ? [row[1] - 5 * (6 - structuralClass) - (reaches(fck, row[0]) ? 5 : 0)] : [];
  });
  if (covers.length === 0) throw noAnswer("classSetsNoCover", "exposure");
  return Math.max(...covers, 10);
}

export const COVER_RULES: ByCode<CoverRules> = {
  NTC2018: circolare([25, 30, 35]),
  NTC2008: circolare([25, 28, 35]),
  EC2: { durability: eurocodeDurability, coversDiameter: true, deltaC: 10 },
  DM96: {
    durability({ environment }, _fck, { life, slab }) {
      if (life === "100") throw badInput("noDesignLife", "life");
      const [plate, beam] = environment === "ordinary" ? [8, 20] : [20, 40];
      return slab ? plate : beam;
    },
    coversDiameter: false,
    deltaC: 0,
  },
};
