import type { Text } from "../language";

export const VARIABLE_FACTOR: Text = { en: "Factor of the variable action", it: "Coefficiente dell'azione variabile" };

export const COMBO_QUANTITIES = {
  gammaG1: { en: "Partial factor of G1", it: "Coefficiente parziale di G1" },
  gammaG2: { en: "Partial factor of G2", it: "Coefficiente parziale di G2" },
  leading: { en: "Leading action: its place in Q, or 0", it: "Azione dominante: posizione in Q, o 0" },
  leadingCategory: { en: "Leading action: its category", it: "Azione dominante: categoria" },
  max: { en: "Greatest combined value", it: "Valore combinato massimo" },
  min: { en: "Least combined value", it: "Valore combinato minimo" },
} satisfies Record<string, Text>;

export const REDISTRIBUTION_QUANTITIES = {
  Mtrim: { en: "Trimmed moment", it: "Momento spuntato" },
  deltaRotation: { en: "Limit of δ from x/d", it: "Limite di δ da x/d" },
  deltaMin: { en: "Lower limit of δ", it: "Limite inferiore di δ" },
  delta: { en: "Redistribution factor", it: "Coefficiente di ridistribuzione" },
} satisfies Record<string, Text>;

export const FRAME_QUANTITIES = {
  envelope: { en: "Envelope: x, Mmin, Mmax, Vmin, Vmax", it: "Inviluppo: x, Mmin, Mmax, Vmin, Vmax" },
  qMin: { en: "Least combined load", it: "Carico combinato minimo" },
  qMax: { en: "Greatest combined load", it: "Carico combinato massimo" },
  Mleft: { en: "Least moment, left end", it: "Momento minimo a sinistra" },
  Mright: { en: "Least moment, right end", it: "Momento minimo a destra" },
  Mspan: { en: "Greatest moment in the span", it: "Momento massimo in campata" },
  xSpan: { en: "x of Mspan", it: "Ascissa di Mspan" },
  Vleft: { en: "Greatest shear, left end", it: "Taglio massimo a sinistra" },
  Vright: { en: "Greatest shear, right end", it: "Taglio massimo a destra" },
  VleftMin: { en: "Least shear, left end", it: "Taglio minimo a sinistra" },
  VrightMin: { en: "Least shear, right end", it: "Taglio minimo a destra" },
  N: { en: "Greatest axial force at the head", it: "Sforzo normale massimo in testa" },
  MwithN: { en: "Moment at the head, with N", it: "Momento in testa, con N" },
  M01withN: { en: "Moment at the foot, with N", it: "Momento al piede, con N" },
  Mcol: { en: "Greatest moment at the head", it: "Momento massimo in testa" },
  NwithM: { en: "Axial force at the head, with Mcol", it: "Sforzo normale in testa, con Mcol" },
  M01withM: { en: "Moment at the foot, with Mcol", it: "Momento al piede, con Mcol" },
  Nmin: { en: "Least axial force at the head", it: "Sforzo normale minimo in testa" },
  MwithNmin: { en: "Moment at the head, with Nmin", it: "Momento in testa, con Nmin" },
  M01withNmin: { en: "Moment at the foot, with Nmin", it: "Momento al piede, con Nmin" },
  Wcol: { en: "Factored weight of the column", it: "Peso di progetto del pilastro" },
  delta: REDISTRIBUTION_QUANTITIES.delta,
} satisfies Record<string, Text>;
