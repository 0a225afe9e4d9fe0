import type { Text } from "../language";
import { COMMON_QUANTITIES } from "./common";

const CHECK = {
  ratio: COMMON_QUANTITIES.ratio,
  ok: COMMON_QUANTITIES.ok,
};

export const PAD_QUANTITIES = {
  ...CHECK,
  side: { en: "Side of the pad", it: "Lato del plinto" },
  hMin: { en: "Least height of a rigid pad", it: "Altezza minima del plinto rigido" },
  weight: { en: "Factored weight of the pad", it: "Peso di progetto del plinto" },
  eB: { en: "Eccentricity along B", it: "Eccentricità lungo B" },
  eL: { en: "Eccentricity along L", it: "Eccentricità lungo L" },
  e: { en: "Eccentricity", it: "Eccentricità" },
  contact: { en: "Share of the base in contact", it: "Frazione di base reagente" },
  sigmaMin: { en: "Least soil pressure", it: "Pressione minima sul terreno" },
  sigmaMax: { en: "Greatest soil pressure", it: "Pressione massima sul terreno" },
  sigmaMaxLight: { en: "sigmaMax with the weight unfactored", it: "sigmaMax con il peso non amplificato" },
  overturning: { en: "Overturning over stabilising moment", it: "Momento ribaltante su stabilizzante" },
} satisfies Record<string, Text>;

export const TIE_QUANTITIES = {
  ...CHECK,
  d: COMMON_QUANTITIES.d,
  hMin: PAD_QUANTITIES.hMin,
  rigid: { en: "The pad is rigid", it: "Il plinto è rigido" },
  F: { en: "Tie force along B", it: "Forza nel tirante lungo B" },
  FL: { en: "Tie force along L", it: "Forza nel tirante lungo L" },
  sigmaLim: { en: "Working stress of the steel", it: "Tensione di lavoro dell'acciaio" },
  AsB: { en: "Steel needed along B", it: "Armatura necessaria lungo B" },
  AsL: { en: "Steel needed along L", it: "Armatura necessaria lungo L" },
  FRd: { en: "Tie resistance along B", it: "Resistenza del tirante lungo B" },
  FRdL: { en: "Tie resistance along L", it: "Resistenza del tirante lungo L" },
  sigmaS: { en: "Greatest steel stress", it: "Tensione massima nell'acciaio" },
} satisfies Record<string, Text>;

export const PUNCHING_QUANTITIES = {
  ...CHECK,
  depth: { en: "Depth of the control section", it: "Altezza della sezione di verifica" },
  rho: { en: "Mean steel ratio", it: "Rapporto medio di armatura" },
  vRdc: { en: "Punching strength without links", it: "Tensione resistente senza armatura" },
  vRdMax: { en: "Strength at the column's face", it: "Tensione resistente a filo pilastro" },
  ratioFace: { en: "Utilisation at the column's face", it: "Tasso di sfruttamento a filo pilastro" },
  a: { en: "Distance of the governing perimeter", it: "Distanza del perimetro critico" },
  u: { en: "Control perimeter", it: "Perimetro di verifica" },
  VEd: { en: "Net punching load", it: "Sforzo netto di punzonamento" },
  beta: { en: "Eccentricity factor", it: "Coefficiente di eccentricità" },
  vLim: { en: "Strength at that perimeter", it: "Tensione resistente su quel perimetro" },
  VRd: { en: "Punching resistance", it: "Resistenza a punzonamento" },
} satisfies Record<string, Text>;

export const SLAB_QUANTITIES = {
  ...PUNCHING_QUANTITIES,
  u1: PUNCHING_QUANTITIES.u,
  vEd: { en: "Stress at the control perimeter", it: "Tensione sul perimetro di verifica" },
  u0: { en: "Perimeter at the column's face", it: "Perimetro a filo pilastro" },
  vEd0: { en: "Stress at the column's face", it: "Tensione a filo pilastro" },
  uOut: { en: "Perimeter that needs no links", it: "Perimetro che non richiede armatura" },
  fywd: TIE_QUANTITIES.sigmaLim,
  sr: { en: "Radial spacing of the links", it: "Passo radiale dell'armatura" },
  Asw: { en: "Links in each perimeter (DM96: in all)", it: "Armatura per perimetro (DM96: totale)" },
  AswMin: { en: "Least links in each perimeter", it: "Armatura minima per perimetro" },
  perimeters: { en: "Perimeters of links", it: "Numero di perimetri armati" },
} satisfies Record<string, Text>;
