import type { Help } from "./entry";

const b = "Larghezza, in mm.";
const h = "Altezza totale, in mm.";
const fck = 'Calcestruzzo: fck in MPa, "C25/30" oppure "Rck 30".';
const fyk = 'Acciaio: fyk in MPa, o un tipo come "B450C".';
const NEd = "Sforzo normale in kN, positivo di compressione.";
const d1 = "Dal lembo al centro della barra, in mm; 40 se omesso. Non è il copriferro netto.";
const stirrups = 'Staffe come "Ø8/20" o "Ø10/15 4br" (un passo sotto 50 è in cm), oppure mm²/m di tutti i bracci.';
const VEd = "Taglio in kN, di qualsiasi segno.";

export const BEAMS_HELP: Help = {
  "RC.ASREQ": {
    description:
      "Armatura necessaria in una sezione rettangolare sul lembo teso da MEd, in mm², esclusi i minimi di norma.",
    parameters: { b, h, fck, fyk, NEd, MEd: "Momento flettente in kNm, positivo se comprime il lembo superiore.", d1 },
    options: 'Testo come "ratio=1", "epsS=30" o "xdMax=0.35", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "AsCompression", "As", "As1" o "AsMin"; "all" mostra i passaggi.',
    example: [300, 600, "C25/30", "B450C", 0, 130.9],
  },
  "RC.SEC.ASREQ": {
    description:
      "Armatura totale, in mm², con cui la disposizione delle barre di una sezione, scalata, porta una sollecitazione.",
    parameters: {
      section: "Una sezione da RC.SECTION, o il suo testo.",
      NEd,
      MxEd: "Momento in kNm, positivo se comprime il lembo superiore.",
      MyEd: "Momento in kNm, positivo se comprime il lato destro.",
    },
    options: 'Testo come "eMin=code", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "scale"; "all" mostra i passaggi.',
    example: ["400x400 | perimeter 8Ø16 at 40 | C25/30 | B450C", 800, 150, 80],
  },
  "RC.BARS": {
    description:
      'Le barre più leggere, tra quelle di uso pratico, che danno un\'area e stanno in una larghezza, come testo: "2Ø16+2Ø14".',
    parameters: {
      As: "Area di armatura necessaria, in mm².",
      b: "Larghezza del lembo, in mm. Se omessa, l'ingombro non è controllato.",
    },
    options: 'Testo come "diameters=12 16 20; layers=2", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "area" o "count"; "all" mostra i passaggi.',
    example: [700, 300],
  },
  "RC.VRDC": {
    description: "Resistenza a taglio di una sezione rettangolare senza staffe, in kN.",
    parameters: { b, h, As: 'Armatura tesa ancorata oltre la sezione: mm², o barre come "3Ø16".', fck, NEd, d1 },
    options: 'Testo come "code=EC2", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "rho" o "k"; "all" mostra i passaggi.',
    example: [300, 500, "3Ø16", "C25/30"],
  },
  "RC.VRD": {
    description:
      "Resistenza a taglio di una sezione rettangolare con staffe, in kN, con la migliore inclinazione ammessa della biella.",
    parameters: { b, h, stirrups, fck, fyk, NEd, d1 },
    options: 'Testo come "cot=1; alpha=45", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "VRsd", "VRcd", "cot" o "shift"; "all" mostra i passaggi.',
    example: [300, 500, "Ø8/20", "C25/30", "B450C"],
  },
  "RC.ASWREQ": {
    description: "Staffe necessarie per un taglio, in mm²/m di tutti i bracci, compreso il minimo di norma.",
    parameters: { b, h, fck, fyk, VEd, NEd, d1 },
    options: 'Testo come "seismic=B; phiL=16", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "stirrups", "AswMin" o "AslSupport"; "all" mostra i passaggi.',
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
    options: 'Testo come "cot=1", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "TRcd", "TRdV", "ratio" o "ok"; "all" mostra i passaggi.',
    example: [300, 500, "6Ø14", "Ø8/15", "C25/30", "B450C"],
  },
  "RC.LBD": {
    description: "Lunghezza di ancoraggio di una barra diritta alla tensione fyd, in mm.",
    parameters: { phi: "Diametro della barra, in mm.", fck, fyk },
    options: 'Testo come "bond=poor; lapped=50%", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "fbd", "lbRqd" o "lap"; "all" mostra i passaggi.',
    example: [16, "C25/30", "B450C"],
  },
  "RC.COVER": {
    description: "Copriferro nominale dell'armatura più esterna, in mm, compresa la tolleranza di posa.",
    parameters: {
      exposure: 'Una classe come "XC3" o "XC4+XF1", o un ambiente: "ordinario", "aggressivo", "molto aggressivo".',
      concrete: 'fck in MPa, "C25/30" oppure "Rck 30".',
    },
    options: 'Testo come "slab=yes; life=100", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "cMin"; "all" mostra i passaggi.',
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
    options: 'Testo come "seismic=B; zone=span", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "ok" o "worst"; "all" mostra i passaggi.',
    example: [300, 600, "2Ø14+2Ø16", "3Ø14", "C25/30", "B450C", "Ø8/10"],
  },
};
