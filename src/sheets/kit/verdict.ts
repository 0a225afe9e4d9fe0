import { VERDICTS } from "../../locale/sheets/common";
import type { Area } from "../plan";
import { cellOf } from "./address";
import { call, type Expression, quoted } from "./formula";
import { FAILED, IN_ERROR, PASSED, STYLES } from "./look";
import type { Sheet } from "./sheet";
import type { Column, Table } from "./table";

export const RATIO_COLUMN: Column = { title: VERDICTS.ratio, decimals: 3 };
export const VERDICT_COLUMN: Column = { title: VERDICTS.verdict, align: "center" };

/** A point on the boundary passes, whatever the last digits say, as it does for `out=ok`. */
export function passes(ratio: Expression): Expression {
  return `ROUND(${ratio},9)<=1`;
}

/** Stands for the utilisation of a member that finds no equilibrium. */
export const UNBOUNDED = quoted("∞");

/** Only a number can pass. */
export function verdictOf(sheet: Sheet, ratio: Expression): Expression {
  const [pass, fail, error] = [VERDICTS.pass, VERDICTS.fail, VERDICTS.error].map((words) => sheet.literal(words));
  const otherwise = `IF(IFERROR(${ratio}=${UNBOUNDED},FALSE),${fail},${error})`;
  return `IF(ISNUMBER(${ratio}),IF(${passes(ratio)},${pass},${fail}),${otherwise})`;
}

/** Colours verdicts by the mark that they begin with. */
export function colourVerdicts(sheet: Sheet, verdicts: Area): void {
  const mark = `LEFT(${sheet.ref(cellOf(verdicts, 0), "column")},1)`;
  sheet.style(verdicts, { bold: true, align: "center" });
  sheet.highlight(verdicts, `${mark}="✓"`, PASSED);
  sheet.highlight(verdicts, `${mark}="✗"`, FAILED);
  sheet.highlight(verdicts, `${mark}="!"`, IN_ERROR);
}

/** Fills a table's verdicts from its utilisations, and gives their cells. */
export function verdictColumn<Key extends string>(sheet: Sheet, rows: Table<Key | "ratio" | "verdict">): Area {
  rows.fill("verdict", (index) => verdictOf(sheet, rows.ref("ratio", index)));
  colourVerdicts(sheet, rows.column("verdict"));
  return rows.column("verdict");
}

/** Fills a table's utilisations with the greatest of several columns. An error in any of them stays an error. */
export function worstOf<Key extends string>(rows: Table<Key | "ratio">, keys: readonly NoInfer<Key>[]): void {
  rows.fill("ratio", (index) => call("MAX", ...keys.map((key) => rows.ref(key, index))));
}

/** The verdict of a whole sheet. It passes only if something passes and every other verdict is empty. */
export function overallVerdict(sheet: Sheet, banner: Area, verdicts: readonly Area[]): void {
  const sum = (term: (range: Expression) => Expression): Expression =>
    verdicts.map((cells) => term(sheet.ref(cells))).join("+");
  const failed = sum((range) => `COUNTIF(${range},${sheet.literal(VERDICTS.fail)})`);
  const passed = sum((range) => `COUNTIF(${range},${sheet.literal(VERDICTS.pass)})`);
  const given = sum((range) => `SUMPRODUCT(--(${range}<>""))`);
  const [allPass, someFail, incomplete] = [VERDICTS.allPass, VERDICTS.someFail, VERDICTS.incomplete].map((words) =>
    sheet.literal(words),
  );
  const complete = `IFERROR(${passed}=MAX(1,${given}),FALSE)`;
  sheet.formula(banner, `IF(${failed}>0,${someFail},IF(${complete},${allPass},${incomplete}))`, STYLES.banner);
  colourVerdicts(sheet, banner);
}

/** Keeps a row near the top for `overallVerdict`. */
export function bannerRow(sheet: Sheet): Area {
  sheet.gap();
  return sheet.take(1, 22);
}
