import { optionsLike, outLike, TOOLTIPS } from "./common";
import type { Help } from "./entry";

const { b, h, As, As1, fck, fyk, d1, section, angle, exposure } = TOOLTIPS;

const NEd = "Sforzo normale di esercizio, kN, positivo se di compressione.";

const RECTANGLE = { b, h, As, As1, fck, fyk, NEd };

const MEd = "Momento di esercizio, kNm, positivo se comprime il lembo superiore.";
const LOADED_SECTION = {
  section,
  NEd,
  MxEd: MEd,
  MyEd: "Momento di esercizio, kNm, positivo se comprime il lato destro.",
};

const BEAM = [300, 600, "4Ø20", "2Ø16", "C25/30", "B450C"];
const BEAM_SECTION = "300x600 | bottom 4Ø20; top 2Ø16 | C25/30 | B450C";

export const SERVICE_HELP: Help = {
  "RC.STRESS": {
    description: "Tensione massima di esercizio nel calcestruzzo di una sezione rettangolare, in MPa, col metodo n.",
    parameters: { ...RECTANGLE, MEd, d1 },
    options: optionsLike("sls=qp; n=15"),
    out: outLike("sigmaS", "x", "ratio"),
    example: [...BEAM, 0, 150],
  },
  "RC.MCR": {
    description: "Momento di fessurazione di una sezione rettangolare, in kNm, con il lembo superiore compresso.",
    parameters: { ...RECTANGLE, d1 },
    options: optionsLike("nt=0.6"),
    out: outLike("x", "J"),
    example: BEAM,
  },
  "RC.WK": {
    description: "Ampiezza caratteristica delle fessure di una sezione rettangolare, in mm.",
    parameters: { ...RECTANGLE, MEd, d1, phi: "Diametro delle barre, mm. Serve se l'armatura tesa è data come area." },
    options: optionsLike("exposure=XC3; sls=qp"),
    out: outLike("sigmaS", "wLim", "ratio"),
    example: [...BEAM, 0, 150],
  },
  "RC.WLIM": {
    description: "Ampiezza limite delle fessure per armature poco sensibili, in mm; #N/D dove la norma non la pone.",
    parameters: {
      exposure,
      combination: '"rara", "frequente" o "qp" (quasi permanente).',
    },
    options: optionsLike("code=EC2"),
    out: '"all" mostra il limite con il suo riferimento normativo.',
    example: ["XC3", "qp"],
  },
  "RC.SEC.STRESS": {
    description: "Tensione massima di esercizio nel calcestruzzo di una sezione qualsiasi, in MPa, col metodo n.",
    parameters: LOADED_SECTION,
    options: optionsLike("sls=qp; n=15"),
    out: outLike("sigmaS", "x", "ratio"),
    example: [BEAM_SECTION, 200, 120, 20],
  },
  "RC.SEC.MCR": {
    description: "Momento di fessurazione di una sezione qualsiasi in una direzione qualsiasi, in kNm.",
    parameters: {
      section,
      NEd,
      angle,
    },
    options: optionsLike("nt=0.6"),
    out: outLike("x", "J"),
    example: [BEAM_SECTION],
  },
  "RC.SEC.WK": {
    description: "Ampiezza caratteristica delle fessure di una sezione qualsiasi, in mm.",
    parameters: LOADED_SECTION,
    options: optionsLike("exposure=XC3; sls=qp"),
    out: outLike("sigmaS", "wLim", "ratio"),
    example: [BEAM_SECTION, 0, 150],
  },
  "RC.DEFLECTION": {
    description: "Freccia a lungo termine di una trave, in mm, con fessurazione e viscosità ma senza ritiro.",
    parameters: {
      section,
      span: 'Luce, o lunghezza della mensola, mm; oppure testo come "6 m".',
      q: "Carico uniforme quasi permanente, kN/m, positivo verso il basso. Il peso proprio si aggiunge, salvo selfWeight=no.",
    },
    options: optionsLike("support=fixed; creep=2"),
    out: outLike("ratio", "spanDepthLimit"),
    example: [BEAM_SECTION, 6000, 25],
  },
};
