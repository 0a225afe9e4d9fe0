import type { Language } from "../../locale/language";
import { BY_EYE, SELF_TEST } from "../../locale/sheets/self-test";
import { PROBES } from "./plan";

export interface SelfTestResult {
  readonly passed: boolean;
  readonly summary: string;
  readonly failures: readonly string[];
  /** What no formula can find out. */
  readonly byEye: readonly string[];
  /** To paste into a bug report. It holds nothing of the user's workbook. */
  readonly report: string;
}

type Computed = number | string | boolean;

/** Text goes in quotes, so that a number that came back as text shows for what it is. */
function shown(value: Computed | undefined): string {
  return typeof value === "number" ? String(Number(value.toPrecision(7))) : JSON.stringify(value ?? "");
}

/** Judges the cells of the area that `selfTestPlan` gave, once computed. `host` is the port's description. */
export function selfTestResult(
  cells: readonly (readonly Computed[])[],
  host: Readonly<Record<string, string>>,
  version: string,
  language: Language,
): SelfTestResult {
  const lines = PROBES.map(({ label, expected, tolerance }, index) => {
    const computed = cells[index]?.[0];
    const name = typeof label === "string" ? label : label[language];
    return {
      passed: typeof computed === "number" && Math.abs(computed - expected) <= tolerance,
      text: `${name}: ${shown(computed)} (${SELF_TEST.expected[language].toLowerCase()} ${shown(expected)})`,
    };
  });
  const failures = lines.filter((line) => !line.passed).map(({ text }) => text);
  const notLoaded = cells.slice(0, 1).some(([first]) => first === "#NAME?");
  const count = `${SELF_TEST.passedCount[language]}: ${lines.length - failures.length}/${lines.length}.`;
  const summary = notLoaded ? `${count} ${SELF_TEST.notLoaded[language]}` : count;
  const byEye = BY_EYE.map((question) => question[language]);
  const report = [
    `${SELF_TEST.title[language]} ${version}`,
    summary,
    "",
    ...Object.entries(host).map(([key, value]) => `${key}: ${value}`),
    "",
    ...lines.map(({ passed, text }) => `${passed ? "✓" : "✗"} ${text}`),
    "",
    `${SELF_TEST.byEye[language]}:`,
    ...byEye.map((question) => `[ ] ${question}`),
  ].join("\n");
  return { passed: failures.length === 0, summary, failures, byEye, report };
}
