import { COLUMN_CLAUSES as CLAUSES } from "../codes/clauses/columns";
import { COLUMN_DETAILING, SEISMIC_RHO, type SeismicColumnRules } from "../codes/column-detailing";
import { type Core, coreOf } from "../curvature/core";
import { type Amount, atLeast, atMost, derived, type Rule } from "../detailing/rule";
import { type Seismic, seismicOf, type SeismicSettings } from "../detailing/seismic";
import { type MaterialRuleName, seismicMaterialRules } from "../detailing/seismic-materials";
import type { Stirrups } from "../section/reinforcement";
import { type Section, steelArea } from "../section/section";
import { leastSide } from "../section/least-side";
import { checkUltimate } from "../ultimate-only";
import { cornerBars, greatestBarGap } from "./bar-layout";
import { axialCap } from "./column";
import { leastColumnSteel } from "./sizing";

export type ColumnRuleName =
  | "AsMin"
  | "AsMax"
  | "barDiameter"
  | "barGap"
  | "cornerBars"
  | "NMax"
  | "tieDiameter"
  | "tiePitch"
  | MaterialRuleName
  | "side"
  | "nu"
  | "hoopPitch"
  | "heldGap"
  | "omegaWd"
  | "legRatio"
  | "confinement";

type ColumnRule = Rule<ColumnRuleName>;

interface ColumnRuleSettings extends SeismicSettings {
  readonly method?: string;
  readonly muPhi?: number;
  readonly spiral?: boolean;
}

interface DetailedColumn {
  readonly section: Section;
  readonly N: number;
  readonly stirrups: Stirrups | undefined;
  readonly settings: ColumnRuleSettings;
}

const NO_LAYOUT = { lacks: "stirrups" };
const NOT_IN_SECTION = { lacks: "section" };

/** Stands in a rule's line for the gap between bars that are not there. */
const NO_BARS_GAP = 1e5;

function diameter({ bars }: Section, pick: (...sizes: number[]) => number): Amount {
  const sizes = bars.flatMap(({ phi }) => phi ?? []);
  return sizes.length < Math.max(bars.length, 1) ? NOT_IN_SECTION : pick(...sizes);
}

function ofCore({ section, stirrups, settings }: DetailedColumn, measure: (core: Core) => number): Amount {
  if (!stirrups?.layout) return NO_LAYOUT;
  const core = coreOf(section, stirrups.layout, settings.spiral);
  return core ? measure(core) : NOT_IN_SECTION;
}

function barRules({ section, N }: DetailedColumn, seismic: SeismicColumnRules | undefined): ColumnRule[] {
  const { shape, concrete, steel } = section;
  const { rhoMax, barMin, barGapMax, barsInCircle } = COLUMN_DETAILING[concrete.code];
  const As = steelArea(section.bars);
  const seismicClause = seismic && CLAUSES.seismicColumnDetails[concrete.code];
  const [steelClause, barClause] = [
    seismicClause ?? CLAUSES.columnSteel[concrete.code],
    CLAUSES.columnBarsAndTies[concrete.code],
  ];
  const least = Math.max(
    leastColumnSteel(N, shape.area, concrete, steel),
    seismic ? SEISMIC_RHO.least * shape.area : 0,
  );
  const rules: ColumnRule[] = [
    atLeast("AsMin", As, least, steelClause),
    atMost("AsMax", As, (seismic ? SEISMIC_RHO.most : rhoMax) * shape.area, steelClause),
    atLeast("barDiameter", diameter(section, Math.min), barMin, barClause),
  ];
  const gapMax = seismic?.barGapMax ?? barGapMax;
  if (gapMax)
    rules.push(atMost("barGap", Math.min(greatestBarGap(section), NO_BARS_GAP), gapMax, seismicClause ?? barClause));
  if (barsInCircle) {
    const { held, needed } = cornerBars(section, barsInCircle);
    rules.push({ ...atLeast("cornerBars", held, needed, CLAUSES.leastColumnBars[concrete.code]), passOrFail: true });
  }
  const cap = axialCap(section);
  return cap ? [...rules, atMost("NMax", Math.max(N, 0), cap, CLAUSES.capOnAxialForce[concrete.code])] : rules;
}

function tieRules({ section, stirrups }: DetailedColumn, hoops: SeismicColumnRules | undefined): ColumnRule[] {
  const { code } = section.concrete;
  const { phi, pitch } = stirrups?.layout ?? { phi: NO_LAYOUT, pitch: NO_LAYOUT };
  const overBar = Math.max(hoops?.hoopOverBar ?? 0, 1 / 4);
  const leastTie = derived(diameter(section, Math.max), (bar) => Math.max(6, overBar * bar));
  const pitchMax = derived(diameter(section, Math.min), (bar) =>
    COLUMN_DETAILING[code].tiePitch(bar, leastSide(section.shape)),
  );
  const clause = CLAUSES.columnBarsAndTies[code];
  return [
    atLeast("tieDiameter", phi, leastTie, hoops?.hoopOverBar ? CLAUSES.seismicColumnDetails[code] : clause),
    atMost("tiePitch", pitch, pitchMax, clause),
  ];
}

function seismicSectionRules(
  { section, N, settings }: DetailedColumn,
  { sideMin, nuMax }: SeismicColumnRules,
): ColumnRule[] {
  const { shape, concrete, steel } = section;
  const nu = Math.max(N, 0) / (shape.area * concrete.fcd);
  return [
    ...seismicMaterialRules(concrete, steel, settings),
    ...(sideMin
      ? [atLeast("side" as const, leastSide(shape), sideMin, CLAUSES.seismicColumnShape[concrete.code])]
      : []),
    atMost("nu", nu, nuMax, CLAUSES.seismicAxialForce[concrete.code]),
  ];
}

/** NTC 2018 [7.4.29]: α·ωwd ≥ 30·μφ·νd·εsy,d·bc/b0 − 0.035. */
function confinementRule(column: DetailedColumn, omegaOf: (core: Core) => number): Pick<ColumnRule, "value" | "limit"> {
  const { section, N, settings } = column;
  const { shape, concrete, steel } = section;
  const { muPhi } = settings;
  const demand = (core: Core, mu: number): number =>
    Math.max((30 * mu * N * steel.epsYd * leastSide(shape)) / (shape.area * concrete.fcd * core.width) - 0.035, 0);
  return {
    value: ofCore(column, (core) => core.alphaN * core.alphaS * omegaOf(core)),
    limit: muPhi === undefined ? { lacks: "muPhi" } : ofCore(column, (core) => demand(core, muPhi)),
  };
}

function hoopRules(column: DetailedColumn, rules: SeismicColumnRules): ColumnRule[] {
  const { section, stirrups, settings } = column;
  const clause = CLAUSES.seismicColumnDetails[section.concrete.code];
  const strengths = section.steel.fyd / section.concrete.fcd;
  const omegaOf = ({ rhoX, rhoY }: Core): number => (rhoX + rhoY) * strengths;
  const side = rules.sideOfCore ? ofCore(column, ({ width }) => width) : leastSide(section.shape);
  const bar = diameter(section, Math.min);
  const pitchMax =
    typeof side === "number"
      ? derived(bar, (phi) => Math.min(rules.hoopPitch, rules.hoopPitchOverBar * phi, rules.hoopPitchOverSide * side))
      : side;
  const list: ColumnRule[] = [
    atMost("hoopPitch", stirrups?.layout?.pitch ?? NO_LAYOUT, pitchMax, clause),
    atMost(
      "heldGap",
      ofCore(column, ({ heldGap }) => heldGap),
      rules.heldGapMax,
      clause,
    ),
  ];
  const byDemand = rules.demand === "required" || (rules.demand === "optional" && settings.muPhi !== undefined);
  // Class A asks for more where the hoops stand in for a check of the ductility.
  const omegaMin = byDemand && settings.seismic === "A" ? 0.12 : rules.omegaMin;
  if (omegaMin) list.push(atLeast("omegaWd", ofCore(column, omegaOf), omegaMin, clause));
  if (byDemand) list.push({ name: "confinement", bound: "least", ...confinementRule(column, omegaOf), clause });
  return list;
}

function legRules(
  column: DetailedColumn,
  { rules: { legRatioMin }, critical }: Seismic<SeismicColumnRules>,
): ColumnRule[] {
  if (!legRatioMin) return [];
  const { concrete, steel } = column.section;
  const legRatio = ofCore(column, ({ rhoX, rhoY }) => (Math.min(rhoX, rhoY) * steel.fyd) / concrete.fcd);
  const least = legRatioMin[critical ? "critical" : "span"];
  return [atLeast("legRatio", legRatio, least, CLAUSES.seismicColumnDetails[concrete.code])];
}

export function columnRules(column: DetailedColumn): ColumnRule[] {
  checkUltimate(column.settings);
  const seismic = seismicOf(COLUMN_DETAILING[column.section.concrete.code].seismic, column.settings);
  const hoops = seismic?.critical ? seismic.rules : undefined;
  return [
    ...barRules(column, seismic?.rules),
    ...tieRules(column, hoops),
    ...(seismic ? seismicSectionRules(column, seismic.rules) : []),
    ...(hoops ? hoopRules(column, hoops) : []),
    ...(seismic ? legRules(column, seismic) : []),
  ];
}

/** The greatest pitch that the rules on it allow. */
export function greatestPitch(rules: readonly ColumnRule[]): Amount {
  const limits = rules.filter(({ name }) => name === "tiePitch" || name === "hoopPitch").map(({ limit }) => limit);
  return limits.find((limit) => typeof limit !== "number") ?? Math.min(...(limits as number[]));
}
