import { steelStress } from "../../../core/materials/steel";
import { AllowableSurface } from "../../../core/resistance/allowable";
import { barResultants, failureField, strainDiagram, topStress } from "../../../core/resistance/failure";
import type { BoundaryPoint, Surface } from "../../../core/resistance/surface";
import { UltimateSurface } from "../../../core/resistance/ultimate";
import { degreesOf, type Direction, directionOfMoment, momentAlong } from "../../../core/section/direction";
import { neutralAxisDepth, slopeOf } from "../../../core/service/elastic-state";
import type { Quantity } from "../../calling/definition";
import { type Unit, UNITS } from "../../calling/units";
import type { OnSurface } from "./surface-outs";

const { none, mm, MPa, axial, kNm, permille, degrees } = UNITS;

type StateSymbol = keyof typeof STATE_UNITS;

/** The section at a point of its boundary, in the core's units. What a method does not give is left out. */
export type State = Partial<Record<StateSymbol, number>>;

export interface AtBoundary extends OnSurface {
  /** Found on the first request. */
  readonly state: State;
}

function ultimateState({ section }: UltimateSurface, point: BoundaryPoint, direction: Direction): State {
  if (!point.plane) return {};
  const diagram = strainDiagram(section, point.plane);
  const { side, x, epsC, epsFar, bars } = diagram;
  const { Ns, Ns1, ...barMoments } = barResultants(section, point.plane, side);
  const Ms = momentAlong(barMoments, direction);
  const ofConcrete = {
    axisAngle: Number.isFinite(x) ? degreesOf(side) : undefined,
    x,
    field: failureField(section, point.plane),
    epsC,
    etaMin: epsFar >= 0 ? epsFar / section.concrete.epsC2 : undefined,
    sigmaC: topStress(section, diagram),
    Nc: point.N - Ns - Ns1,
    Ns,
    Ns1,
    Mc: momentAlong(point, direction) - Ms,
    Ms,
  };
  if (!bars) return ofConcrete;
  const { steel } = section;
  const stresses = { sigmaS: steelStress(steel, bars.epsS), sigmaS1: steelStress(steel, bars.epsS1) };
  return { ...ofConcrete, ...bars, ...stresses, xd: x / bars.d, ductility: bars.epsS / steel.epsYd };
}

function allowableState(surface: AllowableSurface, point: BoundaryPoint): State {
  const { stresses } = surface.stateUnder(point);
  if (!stresses) return {};
  const { plane, sigmaC, sigmaS, sigmaS1 } = stresses;
  const x = neutralAxisDepth(stresses);
  const d = x === undefined || sigmaS === undefined ? undefined : x + sigmaS / stresses.n / slopeOf(stresses);
  return {
    axisAngle: x === undefined ? x : degreesOf(directionOfMoment(plane.sy, plane.sx)),
    x,
    d,
    xd: x === undefined || d === undefined ? undefined : x / d,
    sigmaC,
    sigmaS,
    sigmaS1,
  };
}

export function stateAt(surface: Surface, point: BoundaryPoint, direction: Direction): State {
  if (surface instanceof UltimateSurface) return ultimateState(surface, point, direction);
  return surface instanceof AllowableSurface ? allowableState(surface, point) : {};
}

const STATE_UNITS = {
  axisAngle: degrees,
  x: mm,
  d: mm,
  xd: none,
  field: none,
  epsC: permille,
  etaMin: none,
  epsS: permille,
  epsS1: permille,
  ductility: none,
  sigmaC: MPa,
  sigmaS: MPa,
  sigmaS1: MPa,
  Nc: axial,
  Ns: axial,
  Ns1: axial,
  Mc: kNm,
  Ms: kNm,
} satisfies Record<string, Unit>;

function stateOut(symbol: StateSymbol): Quantity<AtBoundary, unknown> {
  return { unit: STATE_UNITS[symbol], value: ({ state }) => state[symbol] };
}

export const BOUNDARY_OUTS = Object.fromEntries(
  Object.keys(STATE_UNITS).map((symbol) => [symbol, stateOut(symbol as StateSymbol)]),
) as Record<StateSymbol, Quantity<AtBoundary, unknown>>;
