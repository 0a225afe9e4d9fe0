import type { Text } from "../language";
import { TERMS } from "../terms";

export const JOB_TITLE: Text = { en: "Job", it: "Intestazione" };

export const JOB_FIELDS = {
  project: { en: "Project", it: "Progetto" },
  member: TERMS.member,
  engineer: { en: "Made by", it: "Redatto da" },
  checker: { en: "Checked by", it: "Controllato da" },
  date: TERMS.date,
} satisfies Record<string, Text>;
