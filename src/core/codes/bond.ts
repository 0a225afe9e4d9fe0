import { type Concrete, fctd } from "../materials/concrete";
import { clamp } from "../numeric/clamp";
import type { ByCode } from "./code";

interface BondRules {
  /** Design bond strength of a ribbed bar up to Ø32, in good conditions. */
  ribbed(concrete: Concrete): number;
  /** Left out where the code does not cover plain bars. */
  plain?(concrete: Concrete): number;
  /** η1 in poor conditions. */
  readonly poorFactor: number;
  /** η2. */
  sizeFactor(phi: number): number;
  leastAnchorage(phi: number): number;
  /** α6, from the share of the bars that is lapped at one section. */
  lapFactor(lapped: number): number;
  leastLap(phi: number): number;
  /** A beam bar in a seismic joint anchors `overstrength`·fyk, starting `deadLength` diameters inside the column. */
  readonly joint?: { readonly overstrength: number; readonly deadLength: number };
}

/** fctm of C60/75, beyond which EN 1992-1-1 §8.4.2(2) lets bond grow no further. */
const FCTM_AT_C60 = 2.12 * Math.log(1 + 68 / 10);

const ribbed = (concrete: Concrete): number => 2.25 * fctd(concrete);
const sizeFactor = (phi: number): number => Math.min((132 - phi) / 100, 1);
const lapFactor = (lapped: number): number => clamp(Math.sqrt(lapped / 0.25), 1, 1.5);
const twentyDiameters = (phi: number): number => Math.max(20 * phi, 150);

const ITALIAN = { ribbed, leastAnchorage: twentyDiameters, leastLap: twentyDiameters, lapFactor: () => 1 };
const NTC = { ...ITALIAN, sizeFactor, joint: { overstrength: 1.25, deadLength: 6 } };

export const BOND_RULES: ByCode<BondRules> = {
  NTC2018: { ...NTC, poorFactor: 0.7, lapFactor },
  NTC2008: { ...NTC, poorFactor: 1 / 1.5 },
  EC2: {
    ribbed: (concrete) => Math.min(ribbed(concrete), (2.25 * 0.7 * FCTM_AT_C60) / concrete.gammaC),
    poorFactor: 0.7,
    sizeFactor,
    leastAnchorage: (phi) => Math.max(10 * phi, 100),
    lapFactor,
    leastLap: (phi) => Math.max(15 * phi, 200),
  },
  DM96: {
    ...ITALIAN,
    plain: ({ Rck, gammaC }) => (0.32 * Math.sqrt(Rck)) / gammaC,
    poorFactor: 0.5,
    sizeFactor: () => 1,
  },
};
