import { optionsLike, outLike, TOOLTIPS } from "./common";
import type { Help } from "./entry";

const { b, h, fck, fyk, d1, section, NEd, MEd, MxEd, MyEd, exposure } = TOOLTIPS;

const stirrups = 'Staffe come "Ø8/20" o "Ø10/15 4br" (un passo sotto 50 è in cm), oppure mm²/m di tutti i bracci.';
const VEd = "Taglio in kN, di qualsiasi segno.";

export const BEAMS_HELP: Help = {
  "RC.ASREQ": {
    description:
      "Armatura necessaria in una sezione rettangolare sul lembo teso da MEd, in mm², esclusi i minimi di norma.",
    parameters: { b, h, fck, fyk, NEd, MEd, d1 },
    options: optionsLike("ratio=1", "epsS=30", "xdMax=0.35"),
    out: outLike("AsCompression", "As", "As1", "AsMin"),
    example: [300, 600, "C25/30", "B450C", 0, 130.9],
  },
  "RC.SEC.ASREQ": {
    description:
      "Armatura totale, in mm², con cui la disposizione delle barre di una sezione, scalata, porta una sollecitazione.",
    parameters: {
      section,
      NEd,
      MxEd,
      MyEd,
    },
    options: optionsLike("eMin=code"),
    out: outLike("scale"),
    example: ["400x400 | perimeter 8Ø16 at 40 | C25/30 | B450C", 800, 150, 80],
  },
  "RC.BARS": {
    description:
      'Le barre più leggere, tra quelle di uso pratico, che danno un\'area e stanno in una larghezza, come testo: "2Ø16+2Ø14".',
    parameters: {
      As: "Area di armatura necessaria, in mm².",
      b: "Larghezza del lembo, in mm. Se omessa, l'ingombro non è controllato.",
    },
    options: optionsLike("diameters=12 16 20; layers=2"),
    out: outLike("area", "count"),
    example: [700, 300],
  },
  "RC.VRDC": {
    description: "Resistenza a taglio di una sezione rettangolare senza staffe, in kN.",
    parameters: { b, h, As: 'Armatura tesa ancorata oltre la sezione: mm², o barre come "3Ø16".', fck, NEd, d1 },
    options: optionsLike("code=EC2"),
    out: outLike("rho", "k"),
    example: [300, 500, "3Ø16", "C25/30"],
  },
  "RC.VRD": {
    description:
      "Resistenza a taglio di una sezione rettangolare con staffe, in kN, con la migliore inclinazione ammessa della biella.",
    parameters: { b, h, stirrups, fck, fyk, NEd, d1 },
    options: optionsLike("cot=1; alpha=45"),
    out: outLike("VRsd", "VRcd", "cot", "shift"),
    example: [300, 500, "Ø8/20", "C25/30", "B450C"],
  },
  "RC.ASWREQ": {
    description: "Staffe necessarie per un taglio, in mm²/m di tutti i bracci, compreso il minimo di norma.",
    parameters: { b, h, fck, fyk, VEd, NEd, d1 },
    options: optionsLike("seismic=B; phiL=16"),
    out: outLike("stirrups", "AswMin", "AslSupport"),
    example: [300, 500, "C25/30", "B450C", 250],
  },
  "RC.TRD": {
    description:
      'Resistenza a torsione di una sezione rettangolare, in kNm, senza la quota del taglio: out="ratio" verifica torsione e taglio insieme.',
    parameters: {
      b,
      h,
      Asl: 'Armatura longitudinale lungo il perimetro, oltre quella per la flessione: mm², o barre come "6Ø14".',
      stirrups,
      fck,
      fyk,
      TEd: "Momento torcente in kNm, di qualsiasi segno.",
      VEd,
      d1,
    },
    options: optionsLike("cot=1"),
    out: outLike("TRcd", "TRdV", "ratio", "ok"),
    example: [300, 500, "6Ø14", "Ø8/15", "C25/30", "B450C"],
  },
  "RC.LBD": {
    description: "Lunghezza di ancoraggio di una barra diritta alla tensione fyd, in mm.",
    parameters: { phi: "Diametro della barra, in mm.", fck, fyk },
    options: optionsLike("bond=poor; lapped=50%"),
    out: outLike("fbd", "lbRqd", "lap"),
    example: [16, "C25/30", "B450C"],
  },
  "RC.COVER": {
    description: "Copriferro nominale dell'armatura più esterna, in mm, compresa la tolleranza di posa.",
    parameters: {
      exposure,
      concrete: fck,
    },
    options: optionsLike("slab=yes; life=100"),
    out: outLike("cMin"),
    example: ["XC2", "C25/30"],
  },
  "RC.BEAM.RULES": {
    description:
      'Lo sfruttamento massimo tra le regole di dettaglio di una trave che si sono potute controllare; out="ok" dice se valgono tutte.',
    parameters: {
      b,
      h,
      AsTension: 'Barre tese come "2Ø14+2Ø16", oppure mm².',
      AsCompression: 'Barre compresse come "3Ø14", oppure mm².',
      fck,
      fyk,
      stirrups,
      d1,
    },
    options: optionsLike("seismic=B; zone=span"),
    out: outLike("ok", "worst"),
    example: [300, 600, "2Ø14+2Ø16", "3Ø14", "C25/30", "B450C", "Ø8/10"],
  },
};
