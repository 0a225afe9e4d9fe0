import { COLUMN_DETAILING, SEISMIC_RHO } from "../codes/column-detailing";
import { seismicOf, type SeismicSettings } from "../detailing/seismic";
import type { Concrete } from "../materials/concrete";
import type { Steel } from "../materials/steel";
import { checkUltimate } from "../ultimate-only";
import { badInput } from "./problems";

/** The share of its strength at which the concrete of a centred column is sized, to leave room for some bending. */
const CENTRED = 0.8;

/** The least longitudinal steel of a column, seismic rules apart. */
export function leastColumnSteel(N: number, Ac: number, { code }: Concrete, { fyd }: Steel): number {
  const { steelShare, rhoMin } = COLUMN_DETAILING[code];
  return Math.max((steelShare * N) / fyd, rhoMin * Ac);
}

/** A first size: the least steel takes its share of N and the concrete the rest. */
export function sizeColumn(
  N: number,
  concrete: Concrete,
  steel: Steel,
  settings: SeismicSettings & { readonly method?: string },
): { Ac: number; AsMin: number } {
  checkUltimate(settings);
  if (N <= 0) throw badInput("notCompressed", "NEd");
  const detailing = COLUMN_DETAILING[concrete.code];
  const centred = ((1 - detailing.steelShare) * N) / (CENTRED * concrete.sigmaPeak);
  const seismic = seismicOf(detailing.seismic, settings)?.rules;
  const Ac = seismic ? Math.max(centred, N / (seismic.nuMax * concrete.fcd), (seismic.sideMin ?? 0) ** 2) : centred;
  return { Ac, AsMin: Math.max(leastColumnSteel(N, Ac, concrete, steel), seismic ? SEISMIC_RHO.least * Ac : 0) };
}
