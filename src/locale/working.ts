import type { Text } from "./language";

export const UNCONFIRMED: Text = { en: "not confirmed against the text", it: "non riscontrata sul testo" };

export const VERDICTS = {
  passed: { en: "passed", it: "verificata" },
  failed: { en: "FAILED", it: "NON verificata" },
  notChecked: { en: "not checked", it: "non controllata" },
} satisfies Record<string, Text>;
