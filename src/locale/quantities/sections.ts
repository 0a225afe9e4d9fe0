import type { Text } from "../language";
import { COMMON_QUANTITIES } from "./common";

export const SECTION_QUANTITIES = {
  section: { en: "The section as text", it: "La sezione come testo" },
  Ac: { en: "Area of the gross concrete", it: "Area lorda del calcestruzzo" },
  xG: { en: "x of the gross centroid", it: "x del baricentro lordo" },
  yG: { en: "y of the gross centroid", it: "y del baricentro lordo" },
  Ix: { en: "Gross second moment about x", it: "Momento d'inerzia lordo rispetto a x" },
  Iy: { en: "Gross second moment about y", it: "Momento d'inerzia lordo rispetto a y" },
  Ixy: { en: "Gross product of inertia", it: "Momento centrifugo lordo" },
  As: COMMON_QUANTITIES.As,
  rho: { en: "Steel over gross concrete", it: "Rapporto geometrico di armatura" },
  n: { en: "Modular ratio", it: "Coefficiente di omogeneizzazione" },
  Aid: { en: "Homogenised area", it: "Area omogeneizzata" },
  yGid: { en: "y of the homogenised centroid", it: "y del baricentro omogeneizzato" },
  Jid: { en: "Homogenised second moment about x", it: "Momento d'inerzia omogeneizzato rispetto a x" },
  outline: { en: "Outline and holes: x, y", it: "Contorno e fori: x, y" },
  outer: { en: "Outer face: x, y", it: "Contorno esterno: x, y" },
  holes: { en: "Holes: x, y", it: "Fori: x, y" },
  count: COMMON_QUANTITIES.count,
  bars: { en: "Bar centres: x, y", it: "Centri delle barre: x, y" },
} satisfies Record<string, Text>;
