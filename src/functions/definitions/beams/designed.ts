import type { Check } from "../../../core/resistance/method";
import { isZero, type Surface } from "../../../core/resistance/surface";
import { directionOfMoment } from "../../../core/section/direction";
import { type AtBoundary, BOUNDARY_OUTS, type State, stateAt } from "../resistance/state-outs";
import { SURFACE_OUTS } from "../resistance/surface-outs";

/** A design put back into its check, which is run only if the working is asked for. */
export class Designed implements AtBoundary {
  private foundCheck: Check | undefined;
  private foundState: State | undefined;

  constructor(private readonly runCheck: () => Check) {}

  get check(): Check {
    return (this.foundCheck ??= this.runCheck());
  }

  get surface(): Surface {
    return this.check.surface;
  }

  get state(): State {
    const { surface, load } = this.check;
    if (isZero(load)) return {};
    return (this.foundState ??= stateAt(surface, surface.boundaryOn(load), directionOfMoment(load.Mx, load.My)));
  }
}

const { sigmaPeak, fyd, sigmaCLim, sigmaSLim, N0, McMax, m } = SURFACE_OUTS;
const { x, xd, epsC, epsS, ductility, sigmaC, sigmaS, sigmaS1 } = BOUNDARY_OUTS;

/** The method's strengths, and the state in which the designed section reaches its limit. */
export const DESIGN_OUTS = {
  ...{ sigmaPeak, fyd, sigmaCLim, sigmaSLim, N0, McMax, m },
  ...{ x, xd, epsC, epsS, ductility, sigmaC, sigmaS, sigmaS1 },
};
