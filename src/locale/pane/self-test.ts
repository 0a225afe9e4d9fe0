import type { Text } from "../language";

export const SELF_TEST_WORDS = {
  title: { en: "Prove the add-in in this Excel", it: "Prova il componente in questo Excel" },
  introduction: {
    en: "Writes worked examples on a new sheet, lets Excel compute them and compares the results. Your sheets are not touched; delete the new one afterwards.",
    it: "Scrive esempi svolti in un nuovo foglio, li fa calcolare a Excel e confronta i risultati. I tuoi fogli non vengono toccati; al termine puoi eliminare quello nuovo.",
  },
  run: { en: "Run the self-test", it: "Esegui l'autotest" },
  version: { en: "Version {version}", it: "Versione {version}" },
  byEye: { en: "To check by eye", it: "Da controllare a vista" },
  report: { en: "For a bug report", it: "Per segnalare un problema" },
  copy: { en: "Copy", it: "Copia" },
  copied: { en: "Copied.", it: "Copiato." },
  copyByHand: {
    en: "The clipboard is blocked here. The text is selected: press Ctrl+C, or ⌘C on a Mac.",
    it: "Gli appunti non sono accessibili. Il testo è selezionato: premi Ctrl+C, o ⌘C su Mac.",
  },
} satisfies Record<string, Text>;
