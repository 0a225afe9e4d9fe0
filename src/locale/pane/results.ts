import type { Text } from "../language";
import { TERMS } from "../terms";

export const CHECKS = {
  resistance: { en: "resistance", it: "resistenza" },
  shear: { en: "shear", it: "taglio" },
  stresses: { en: "stresses", it: "tensioni" },
  cracks: { en: "cracking", it: "fessurazione" },
} satisfies Record<string, Text>;

export const VERDICT_WORDS = {
  verdict: TERMS.verdict,
  passes: TERMS.passes,
  fails: { en: "Fails", it: "Non verificata" },
  incomplete: TERMS.incomplete,
  none: { en: "No verdict", it: "Nessun esito" },
  mendFields: { en: "correct the marked fields", it: "correggi i campi segnalati" },
  noLoads: { en: "add a load", it: "aggiungi una combinazione" },
  governing: { en: "max {ratio}: {label}, {check}", it: "max {ratio}: {label}, {check}" },
  notChecked: { en: "{label}: {check} not checked", it: "{label}: {check} senza esito" },
  needsExposure: { en: "give the exposure class.", it: "indicare la classe di esposizione." },
} satisfies Record<string, Text>;

export const FIGURE_WORDS = {
  figures: { en: "Figures", it: "Figure" },
  stale: { en: "Out of date", it: "Non aggiornato" },
  noSection: {
    en: "The drawing appears once the fields are right.",
    it: "Il disegno compare quando i dati sono corretti.",
  },
  noLoad: { en: "Choose a load that is not zero.", it: "Scegli una combinazione non nulla." },
  drawing: { en: "The section to scale: {text}", it: "La sezione in scala: {text}" },
  state: { en: "Neutral axis, strains and stresses", it: "Asse neutro, deformazioni e tensioni" },
  atLimit: { en: "{label}, at the limit: {N} kN, {M} kNm", it: "{label}, al limite: {N} kN, {M} kNm" },
  inService: { en: "{label}, in service", it: "{label}, in esercizio" },
  domain: TERMS.domain,
  contour: { en: "Mx–My domain", it: "Dominio Mx–My" },
  curvature: TERMS.curvature,
  boundary: { en: "Domain", it: "Dominio" },
  allowable: { en: "Allowable", it: "Tens. amm." },
  overlay: { en: "Allowable stresses", it: "Tensioni ammissibili" },
  passes: TERMS.passes,
  fails: { en: "Fails", it: "Non verificata" },
  along: { en: "M at {angle}° (kNm)", it: "M a {angle}° (kNm)" },
  otherPlanes: { en: "{count} off this plane", it: "{count} fuori dal piano" },
  otherForces: { en: "{count} at another N", it: "{count} con altro N" },
  otherCurves: { en: "{count} on other curves", it: "{count} su altre curve" },
  ofWhichFail: { en: "{others} (failing: {count})", it: "{others} (non verificate: {count})" },
  ductility: { en: "χu/χy = {value}", it: "χu/χy = {value}" },
} satisfies Record<string, Text>;
