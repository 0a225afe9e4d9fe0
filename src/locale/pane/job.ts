import type { Text } from "../language";

export const JOB_TITLE: Text = { en: "Job", it: "Intestazione" };

export const JOB_FIELDS = {
  project: { en: "Project", it: "Progetto" },
  member: { en: "Member", it: "Elemento" },
  engineer: { en: "Made by", it: "Redatto da" },
  checker: { en: "Checked by", it: "Controllato da" },
  date: { en: "Date", it: "Data" },
} satisfies Record<string, Text>;
