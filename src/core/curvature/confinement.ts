import { ShapeZone } from "../integration/shape-zone";
import type { Zone } from "../integration/zone";
import type { Concrete } from "../materials/concrete";
import { type CentredSection, integrateLaw, peakStress, Response } from "../resistance/response";
import { ABOUT_X, ABOUT_Y, opposite } from "../section/direction";
import type { Stirrups } from "../section/reinforcement";
import type { Section } from "../section/section";
import { extent, makeShape } from "../section/shape";
import { type Core, coreOf } from "./core";
import { badInput } from "./problems";

export interface Confinement {
  readonly core: Core;
  /** The effective lateral pressure, MPa. */
  readonly sigma2: number;
  readonly concrete: Concrete;
}

/** NTC 2018 [4.1.8] to [4.1.12]. */
function confinedConcrete(concrete: Concrete, sigma2: number): Concrete {
  const pressure = sigma2 / concrete.fck;
  const gain = pressure <= 0.05 ? 1 + 5 * pressure : 1.125 + 2.5 * pressure;
  const epsCu = concrete.epsCu + 0.2 * pressure;
  return {
    ...concrete,
    fck: concrete.fck * gain,
    fcd: concrete.fcd * gain,
    sigmaPeak: concrete.sigmaPeak * gain,
    epsC2: Math.min(concrete.epsC2 * gain * gain, epsCu),
    epsC3: Math.min(concrete.epsC3 * gain * gain, epsCu),
    epsCu,
  };
}

export function confinementOf(section: Section, { layout }: Stirrups, spiral?: boolean): Confinement {
  if (!layout) throw badInput("hoopsNeedLayout", "hoops");
  const core = coreOf(section, layout, spiral);
  if (!core) throw badInput("noCore", "hoops");
  const sticksOut = [ABOUT_X, ABOUT_Y, opposite(ABOUT_X), opposite(ABOUT_Y)].some(
    ({ cos, sin }) => extent(core.ring, sin, cos)[1] + layout.phi / 2 > extent(section.shape.outline, sin, cos)[1],
  );
  if (sticksOut) throw badInput("hoopsStickOut", "hoops");
  const sigma2 = core.alphaN * core.alphaS * Math.sqrt(core.rhoX * core.rhoY) * section.steel.fyk;
  return { core, sigma2, concrete: confinedConcrete(section.concrete, sigma2) };
}

/** A core with its own law, in a cover that carries nothing once it is strained past εcu. */
export class ConfinedResponse extends Response {
  readonly core: Zone;

  constructor(
    centred: CentredSection,
    { shape }: Section,
    readonly confinement: Confinement,
  ) {
    super(centred);
    this.core = new ShapeZone(makeShape(confinement.core.ring), shape.centroid);
  }

  override turn(cos: number, sin: number): void {
    super.turn(cos, sin);
    this.core.turn(cos, sin);
  }

  protected override addConcrete(): void {
    this.addUnconfined(this.section.zone, 1);
    this.addUnconfined(this.core, -1);
    integrateLaw(this.core, this.confinement.concrete, this.e0, this.curvature);
    this.addZone(this.core, peakStress(this.confinement.concrete));
  }

  private addUnconfined(zone: Zone, sign: number): void {
    const { e0, curvature } = this;
    const { concrete } = this.section;
    integrateLaw(zone, concrete, e0, curvature);
    this.addZone(zone, sign * peakStress(concrete));
    if (e0 + curvature * zone.top <= concrete.epsCu) return;
    zone.integrateBeyond(Math.max((concrete.epsCu - e0) / curvature, zone.bottom));
    this.addZone(zone, -sign * peakStress(concrete));
  }
}
