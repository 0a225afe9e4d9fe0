import { buildReport } from "../../report/build";
import type { Report } from "../../report/model";
import { reportHtml } from "../../report/render/html";
import { reportText } from "../../report/render/plain-text";
import { reportPlan } from "../../report/render/sheet";
import type { Subject } from "../../report/subject";
import type { SheetPlan } from "../../sheets/plan";
import type { Checked } from "./checks";
import type { Clipping } from "./clipboard";
import { figuresOf } from "./figures";
import { picturesOf } from "./pictures";

/** What the user asked for. This module is loaded on the first such request. */
export interface Order extends Pick<Subject, "job" | "detail"> {
  readonly checked: Checked;
}

export function reportOf({ checked, job, detail }: Order): Report {
  return buildReport({ ...checked.member, checks: checked.checks, job, detail, ...figuresOf(checked) });
}

export function sheetOf(order: Order): SheetPlan {
  return reportPlan(reportOf(order));
}

export async function clippingOf(order: Order): Promise<Clipping> {
  const report = reportOf(order);
  return { "text/html": reportHtml(report, await picturesOf(report)), "text/plain": reportText(report) };
}

export async function fileOf(order: Order): Promise<File> {
  const report = reportOf(order);
  const [{ wordFile, wordFileName }, pictures] = await Promise.all([
    import("../../report/render/word"),
    picturesOf(report),
  ]);
  const blob = await wordFile(report, pictures);
  return new File([blob], wordFileName(report), { type: blob.type });
}
