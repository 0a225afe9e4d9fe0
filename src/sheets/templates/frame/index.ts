import type { Language } from "../../../locale/language";
import { FRAME } from "../../../locale/sheets/frame";
import { note } from "../../kit/headings";
import { Sheet } from "../../kit/sheet";
import { overallVerdict } from "../../kit/verdict";
import type { SheetPlan } from "../../plan";
import { openTemplate } from "../page";
import { beamService } from "./beam-service";
import { beamUltimate } from "./beam-ultimate";
import { frameInputs } from "./inputs";
import { supportChecks } from "./supports";
import { zoneInputs } from "./zones";

/** A braced frame of two spans and one storey, from its loads to its footings. */
export function frameTemplate(language: Language): SheetPlan {
  const sheet = new Sheet(language);
  const banner = openTemplate(sheet, FRAME, FRAME.materialsAndBeam);
  const frame = frameInputs(sheet);
  const zones = zoneInputs(sheet, frame);
  sheet.newPage();
  const ultimate = beamUltimate(sheet, frame, zones);
  sheet.newPage();
  const verdicts = [ultimate, beamService(sheet, frame, zones), ...supportChecks(sheet, frame)];
  note(sheet, FRAME.scope);
  overallVerdict(sheet, banner, verdicts);
  return sheet.plan(FRAME.name);
}
