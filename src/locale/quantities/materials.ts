import type { Text } from "../language";
import { COMMON_QUANTITIES } from "./common";

export const MATERIAL_QUANTITIES = {
  fck: { en: "Characteristic cylinder strength", it: "Resistenza cilindrica caratteristica" },
  Rck: { en: "Characteristic cube strength", it: "Resistenza cubica caratteristica" },
  fcm: { en: "Mean cylinder strength", it: "Resistenza cilindrica media" },
  alphaCc: { en: "Long-term factor", it: "Coefficiente di lunga durata" },
  gammaC: { en: "Partial factor of concrete", it: "Coefficiente parziale del calcestruzzo" },
  fcd: { en: "Design compressive strength", it: "Resistenza di progetto a compressione" },
  fctm: { en: "Mean tensile strength", it: "Resistenza media a trazione" },
  fctk: { en: "Characteristic tensile strength", it: "Resistenza caratteristica a trazione" },
  fctd: { en: "Design tensile strength", it: "Resistenza di progetto a trazione" },
  fbd: { en: "Design bond strength", it: "Resistenza di aderenza di progetto" },
  Ecm: { en: "Modulus of concrete", it: "Modulo elastico del calcestruzzo" },
  epsC2: { en: "Strain at peak stress", it: "Deformazione al picco di tensione" },
  epsCu: { en: "Ultimate strain of concrete", it: "Deformazione ultima del calcestruzzo" },
  sigmaAllow: { en: "Allowable stress", it: "Tensione ammissibile" },
  fyk: { en: "Characteristic yield strength", it: "Tensione caratteristica di snervamento" },
  gammaS: { en: "Partial factor of steel", it: "Coefficiente parziale dell'acciaio" },
  fyd: { en: "Design yield strength", it: "Tensione di snervamento di progetto" },
  Es: { en: "Modulus of steel", it: "Modulo elastico dell'acciaio" },
  epsYd: { en: "Design yield strain", it: "Deformazione di snervamento di progetto" },
  epsUd: { en: "Strain limit of steel", it: "Deformazione limite dell'acciaio" },
  area: { en: "Steel area; per metre for a pitch", it: "Area di armatura; al metro per un passo" },
  count: COMMON_QUANTITIES.count,
  phiEq: { en: "Equivalent diameter", it: "Diametro equivalente" },
} satisfies Record<string, Text>;
