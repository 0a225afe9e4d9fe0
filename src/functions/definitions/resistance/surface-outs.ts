import { MATERIAL_CLAUSES } from "../../../core/codes/clauses/materials";
import { RESISTANCE_CLAUSES } from "../../../core/codes/clauses/resistance";
import type { Clause } from "../../../core/codes/code";
import { AllowableSurface } from "../../../core/resistance/allowable";
import { GhersiSurface, type GhersiValues } from "../../../core/resistance/ghersi";
import { peakStress } from "../../../core/resistance/response";
import { axialLimits, type Surface } from "../../../core/resistance/surface";
import { UltimateSurface } from "../../../core/resistance/ultimate";
import type { Options } from "../../../notation/options/keys";
import type { Quantity } from "../../calling/definition";
import { type Unit, UNITS } from "../../calling/units";

const { none, MPa, axial, kN, kNm } = UNITS;

export interface OnSurface {
  readonly surface: Surface;
}

/** Where the method in use is written. */
export function methodClause({ surface }: OnSurface, _input: unknown, { code }: Options): Clause | undefined {
  if (surface instanceof AllowableSurface) return MATERIAL_CLAUSES.allowableStress[code];
  if (!(surface instanceof GhersiSurface)) return RESISTANCE_CLAUSES.bendingWithAxialForce[code];
  const plain = surface.form === "ghersi" && !surface.values.hasSideBars;
  return RESISTANCE_CLAUSES[plain ? "closedFormDomain" : "closedFormWithThreeBranchesOrSideBars"][code];
}

/** A quantity that only one kind of surface has. */
function only<Kind extends Surface>(
  kind: new (...args: never[]) => Kind,
  unit: Unit,
  value: (surface: Kind) => number,
  clause: Quantity<OnSurface, unknown>["clause"] = methodClause,
): Quantity<OnSurface, unknown> {
  return { unit, value: ({ surface }) => (surface instanceof kind ? value(surface) : undefined), clause };
}

function ghersi(unit: Unit, symbol: Exclude<keyof GhersiValues, "hasSideBars">): Quantity<OnSurface, unknown> {
  return only(GhersiSurface, unit, ({ values }) => values[symbol]);
}

/** What a section resists, whatever the load. */
export const SURFACE_OUTS = {
  sigmaPeak: only(
    UltimateSurface,
    MPa,
    ({ section }) => peakStress(section.concrete),
    MATERIAL_CLAUSES.concreteDesignStrength,
  ),
  fyd: only(UltimateSurface, MPa, ({ section }) => section.steel.fyd, MATERIAL_CLAUSES.steelDesignStrength),
  sigmaCLim: only(AllowableSurface, MPa, ({ limits }) => limits.sigmaC),
  sigmaSLim: only(AllowableSurface, MPa, ({ limits }) => limits.sigmaS),
  scale: only(AllowableSurface, none, ({ scale }) => scale, {}),
  NcMax: ghersi(axial, "NcMax"),
  N0: ghersi(axial, "N0"),
  McMax: ghersi(kNm, "McMax"),
  NsMax: ghersi(kN, "NsMax"),
  MsMax: ghersi(kNm, "MsMax"),
  m: ghersi(none, "m"),
  NRdMin: { unit: axial, value: ({ surface }) => axialLimits(surface).min, clause: methodClause },
  NRdMax: { unit: axial, value: ({ surface }) => axialLimits(surface).max, clause: methodClause },
} satisfies Record<string, Quantity<OnSurface, unknown>>;
