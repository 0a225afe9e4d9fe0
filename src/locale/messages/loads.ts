import type { ForceTableProblem } from "../../notation/force-table/problems";
import type { Text } from "../language";

export const LOADS_MESSAGES: Record<ForceTableProblem, Text> = {
  noForceHeader: {
    en: "no header was found. Include the row that names the forces, such as N, Mx, My or P, M3, M2.",
    it: "intestazione non trovata. Includere la riga con i nomi delle sollecitazioni, come N, Mx, My oppure P, M3, M2.",
  },
  noLoads: {
    en: "there are no loads below the header. Include their rows.",
    it: "sotto l'intestazione non ci sono carichi. Includerne le righe.",
  },
  tooManyLoads: {
    en: "past the limit of {most} loads. Split the table.",
    it: "oltre il limite di {most} carichi. Dividere la tabella.",
  },
  tooManyColumns: { en: "past the limit of {most} filled columns.", it: "oltre il limite di {most} colonne piene." },
  repeatedForce: {
    en: "two columns could be {force}. Rename or leave out one.",
    it: "due colonne possono essere {force}. Rinominarne o escluderne una.",
  },
  unknownForce: {
    en: "this column looks like a force, but which is unknown. Head the forces N, Mx, My, Vy, Vx, T, or leave it out.",
    it: "la colonna sembra una sollecitazione, ma non si sa quale. Intestarle N, Mx, My, Vy, Vx, T, oppure escluderla.",
  },
  shearOrTorsion: {
    en: "could be a shear or a torsion. Head it V or Mt, or give its unit.",
    it: "può essere un taglio o un momento torcente. Intestarla V oppure Mt, o indicarne l'unità.",
  },
  unknownForceUnit: {
    en: "this column needs one unit that fits it, such as {unit}.",
    it: "la colonna richiede una sola unità, adatta, come {unit}.",
  },
  missingForceUnit: {
    en: "has no unit, and the table names others than kN and kNm. Put its unit in the heading, as in [{unit}].",
    it: "è senza unità, e la tabella ne cita altre che kN e kNm. Scrivere l'unità nell'intestazione, come [{unit}].",
  },
  unknownTableSign: {
    en: "could be positive in compression or in tension. Add tableSign=compression or tableSign=tension.",
    it: "può essere positivo a compressione o a trazione. Aggiungere tableSign=compressione oppure tableSign=trazione.",
  },
  secondTable: {
    en: "row {row} brings another header or other units. Read one table at a time.",
    it: "la riga {row} porta un'altra intestazione o altre unità. Leggere una tabella alla volta.",
  },
  unreadableForce: {
    en: "{force} in row {row} cannot be read. Give a number.",
    it: "{force} nella riga {row} non è leggibile. Indicare un numero.",
  },
  ambiguousForce: {
    en: "{force} in row {row} could be {whole} or {decimal}. Add decimal=point or decimal=comma.",
    it: "{force} nella riga {row} può valere {whole} oppure {decimal}. Aggiungere decimal=punto oppure decimal=virgola.",
  },
  raggedLine: {
    en: "line {row} has more fields than the header, or an open quote. With decimal commas, part the fields by semicolons.",
    it: "la riga {row} ha più campi dell'intestazione, o virgolette aperte. Con la virgola decimale, separare i campi col punto e virgola.",
  },
  largerThanSheet: {
    en: "past the limit of {lines} lines, or of {fields} fields in a line, empty ones included. Keep only the table.",
    it: "oltre il limite di {lines} righe, o di {fields} campi in una riga, compresi quelli vuoti. Tenere solo la tabella.",
  },
  tableTextTooLong: {
    en: "past the limit of {most} characters or cells. Split the table.",
    it: "oltre il limite di {most} caratteri o celle. Dividere la tabella.",
  },
};
