/** Tooltips under the name of the argument that they describe. */
export const TOOLTIPS = {
  b: "Base, mm.",
  h: "Altezza, mm.",
  As: 'Armatura inferiore: mm², o barre come "2Ø14+2Ø16" o "Ø12/20".',
  As1: 'Armatura superiore: mm², o barre come "2Ø14"; 0 se assente.',
  fck: 'Calcestruzzo: fck in MPa, una classe come "C25/30", oppure "Rck 30".',
  fyk: 'Acciaio: fyk in MPa, o un tipo come "B450C" o "FeB44k".',
  d1: "Dal lembo al centro delle barre, mm; 40 se omesso. Non è il ricoprimento netto.",
  section: "Il testo di una sezione, come lo dà RC.SECTION; lunghezze in mm.",
  NEd: "Sforzo normale, kN, positivo se di compressione.",
  MEd: "Momento, kNm, positivo se comprime il lembo superiore.",
  MxEd: "Momento attorno a x, kNm, positivo se comprime il lembo superiore.",
  MyEd: "Momento attorno a y, kNm, positivo se comprime il lato destro.",
  angle: "Direzione del momento, gradi: 0 è +Mx (compresso in alto), 90 è +My (compresso a destra).",
  exposure: 'Una classe come "XC3" o "XC4+XF1", o un ambiente: "ordinario", "aggressivo", "molto aggressivo".',
};

/** `"a", "b" o "c"`. */
function alternatives(examples: readonly string[]): string {
  const quoted = examples.map((example) => `"${example}"`);
  return quoted.length > 1 ? `${quoted.slice(0, -1).join(", ")} o ${quoted[quoted.length - 1]}` : quoted[0];
}

export function optionsLike(...examples: string[]): string {
  return `Testo come ${alternatives(examples)}, o un intervallo di chiavi e valori.`;
}

export function outLike(...symbols: string[]): string {
  return `Un altro risultato, come ${alternatives(symbols)}; "all" mostra i passaggi.`;
}
