import { COMMON, VERDICTS } from "../../locale/sheets/common";
import { UNCONFIRMED, VERDICTS as RULE_VERDICTS } from "../../locale/working";
import type { Area } from "../plan";
import { cellOf } from "./address";
import { type Expression, quoted } from "./formula";
import { heading } from "./headings";
import { CLAUSE_ROW_HEIGHT, decimals, STYLES } from "./look";
import type { Sheet, Words } from "./sheet";
import { sideTable, table } from "./table";
import { colourVerdicts, RATIO_COLUMN, VERDICT_COLUMN, verdictOf } from "./verdict";

export interface Check {
  readonly label: Words;
  readonly clause?: Expression;
  readonly amounts?: {
    readonly value: Expression;
    readonly limit: Expression;
    readonly unit: string;
    readonly decimals: number;
  };
  /** Left out, it is the value over the limit. */
  readonly ratio?: Expression;
  /** Some codes do not ask for this check: its limit is then #N/A although its value is a number. */
  readonly optional?: boolean;
}

const CLAUSE_COLUMN = { title: COMMON.clause, span: 2, align: "left" } as const;

/** The words that mark an unconfirmed clause are too long for its column: `COMMON.unconfirmed` explains the star. */
function starred(sheet: Sheet, clause: Expression): Expression {
  return `SUBSTITUTE(${clause},${quoted(` (${sheet.say(UNCONFIRMED)})`)}," *")`;
}

/** A row for each check. Gives the cells of the verdicts. */
export function checksTable(sheet: Sheet, checks: readonly Check[]): Area {
  heading(sheet, COMMON.checks);
  const ifUsed = (title: Words): Words => (checks.some(({ amounts }) => amounts) ? title : "");
  const columns = {
    label: { title: COMMON.check, span: 3, align: "left" },
    clause: CLAUSE_COLUMN,
    value: { title: ifUsed(COMMON.demand) },
    limit: { title: ifUsed(COMMON.capacity) },
    unit: { title: ifUsed(COMMON.unit), align: "center" },
    ratio: RATIO_COLUMN,
    verdict: VERDICT_COLUMN,
  } as const;
  const rows = table(sheet, columns, checks.length, { rowHeight: CLAUSE_ROW_HEIGHT });
  checks.forEach(({ label, clause, amounts, ratio, optional }, index) => {
    const waived = optional && `ISTEXT(${rows.ref("limit", index)})`;
    const unlessWaived = (formula: Expression, otherwise = "–"): Expression =>
      waived ? `IF(${waived},${quoted(otherwise)},${formula})` : formula;
    sheet.put(rows.at("label", index), label);
    if (clause) sheet.formula(rows.at("clause", index), starred(sheet, clause), STYLES.clause);
    if (amounts) {
      const value = sheet.formula(rows.at("value", index), amounts.value, decimals(amounts.decimals));
      const limit = optional ? `IFNA(${amounts.limit},IF(ISNUMBER(${value}),"–",NA()))` : amounts.limit;
      sheet.formula(rows.at("limit", index), limit, decimals(amounts.decimals));
      sheet.put(rows.at("unit", index), amounts.unit, STYLES.quiet);
    }
    const quotient = `ABS(${rows.ref("value", index)}/${rows.ref("limit", index)})`;
    sheet.formula(rows.at("ratio", index), unlessWaived(ratio ?? quotient));
    sheet.formula(rows.at("verdict", index), unlessWaived(verdictOf(sheet, rows.ref("ratio", index)), ""));
  });
  colourVerdicts(sheet, rows.column("verdict"));
  return rows.column("verdict");
}

/** A call of RC.BEAM.RULES or RC.COL.RULES for an `out`. */
export type RulesCall = (symbol: string) => Expression;

/** `ok` is an error while a rule lacks its input, and adding it keeps that from passing. */
export function rulesRatio(rules: RulesCall): Expression {
  return `${rules("ratio")}+0*${rules("ok")}`;
}

/** The columns that `out=all` gives for a list of rules. */
const WORKING_TITLES = {
  symbol: "",
  value: COMMON.demand,
  unit: COMMON.unit,
  description: COMMON.rule,
  clause: COMMON.clause,
  limit: COMMON.capacity,
  verdict: VERDICTS.verdict,
};

const WORKING_COLUMNS = Object.keys(WORKING_TITLES);

/** Each detailing rule on a line of its own. Their number depends on the code, up to `mostRules`. */
export function rulesTable(sheet: Sheet, rules: RulesCall, mostRules: number): void {
  heading(sheet, COMMON.detailingRules);
  const titles = Object.values(WORKING_TITLES).map((title) => ({ title, decimals: 2 }));
  const working = sideTable(sheet, COMMON.detailingRules, titles, mostRules);
  const padded = `INDEX(${rules("all")},SEQUENCE(${mostRules}),SEQUENCE(1,${WORKING_COLUMNS.length}))`;
  sheet.spill(working, `IFERROR(${padded},"")`, { ...STYLES.quiet, align: "left" });
  const columns = {
    description: { title: COMMON.rule, span: 4, align: "left" },
    clause: CLAUSE_COLUMN,
    value: { title: COMMON.demand },
    limit: { title: COMMON.capacity },
    unit: { title: COMMON.unit, align: "center" },
    verdict: VERDICT_COLUMN,
  } as const;
  const rows = table(sheet, columns, mostRules, { ruled: false, rowHeight: CLAUSE_ROW_HEIGHT });
  const read = (key: keyof typeof WORKING_TITLES, index: number): Expression =>
    sheet.ref(cellOf(working, index, WORKING_COLUMNS.indexOf(key)), "column");
  const show = (key: keyof typeof columns, shown: (cell: Expression) => Expression = (cell) => cell): void =>
    rows.fill(key, (index) => `IF(${read("verdict", index)}="","",${shown(read(key, index))})`);
  const rounded = (cell: Expression): Expression =>
    `IF(ISNUMBER(${cell}),ROUND(${cell},IF(ABS(${cell})<10,3,IF(ABS(${cell})<100,1,0))),"–")`;
  const [passed, failed] = [RULE_VERDICTS.passed, RULE_VERDICTS.failed].map((words) => sheet.literal(words));
  const [pass, fail, error] = [VERDICTS.pass, VERDICTS.fail, VERDICTS.error].map((words) => sheet.literal(words));
  show("description");
  show("clause", (cell) => starred(sheet, cell));
  show("value", rounded);
  show("limit", rounded);
  show("unit", (cell) => `${cell}&""`);
  show("verdict", (cell) => `IF(${cell}=${passed},${pass},IF(${cell}=${failed},${fail},${error}))`);
  sheet.style(rows.column("clause"), STYLES.clause);
  sheet.style(rows.column("unit"), STYLES.quiet);
  colourVerdicts(sheet, rows.column("verdict"));
}
