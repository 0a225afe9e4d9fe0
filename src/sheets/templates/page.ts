import { COMMON } from "../../locale/sheets/common";
import { SETTINGS } from "../../locale/sheets/settings";
import { heading, jobHeader, note, title } from "../kit/headings";
import type { Sheet, Words } from "../kit/sheet";
import { bannerRow } from "../kit/verdict";
import type { Area } from "../plan";

/** What every template begins with, down to the headings of its inputs and settings. Gives the overall verdict's row. */
export function openTemplate(sheet: Sheet, words: { title: Words; exampleMember: Words }, inputs: Words): Area {
  title(sheet, words.title);
  jobHeader(sheet, words.exampleMember);
  const banner = bannerRow(sheet);
  note(sheet, COMMON.legend);
  heading(sheet, inputs, SETTINGS.heading);
  return banner;
}
