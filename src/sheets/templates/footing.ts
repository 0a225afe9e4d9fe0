import type { Language } from "../../locale/language";
import { COMMON } from "../../locale/sheets/common";
import { FOOTING } from "../../locale/sheets/footing";
import { SETTINGS } from "../../locale/sheets/settings";
import { type Check, checksTable } from "../kit/checks";
import { fieldPairs, fields } from "../kit/fields";
import { call, clauseOf, type Expression } from "../kit/formula";
import { heading, note } from "../kit/headings";
import { materialFields } from "../kit/materials";
import { settingsBlock } from "../kit/settings";
import { Sheet } from "../kit/sheet";
import { overallVerdict } from "../kit/verdict";
import type { SheetPlan } from "../plan";
import { padCalls, type PadCells } from "./pad";
import { openTemplate } from "./page";

function inputs(sheet: Sheet): PadCells {
  const { row } = sheet;
  const materials = fields(sheet, "left", {
    ...materialFields("C25/30", "B450C"),
    bars: { label: FOOTING.bars, value: "9Ø14" },
    d1: { label: COMMON.d1, value: 50, unit: "mm" },
    soil: { label: FOOTING.soil, value: 0.3, unit: "MPa" },
  });
  const { options } = settingsBlock(sheet, row, {
    code: "NTC2018",
    gammaC: "",
    gammaS: "",
    selfWeight: SETTINGS.yes,
    stressFactor: 0.85,
  });
  heading(sheet, FOOTING.geometry, FOOTING.actions);
  const pad = fieldPairs(
    sheet,
    {
      B: { label: FOOTING.B, value: 1800, unit: "mm" },
      L: { label: FOOTING.L, value: 1800, unit: "mm" },
      H: { label: FOOTING.H, value: 450, unit: "mm" },
      cB: { label: FOOTING.cB, value: 300, unit: "mm" },
      cL: { label: FOOTING.cL, value: 300, unit: "mm" },
    },
    {
      N: { label: COMMON.NEd, value: 778.09, unit: "kN" },
      MB: { label: FOOTING.MB, value: 13.88, unit: "kNm" },
      ML: { label: FOOTING.ML, value: 0, unit: "kNm" },
    },
  );
  return { ...materials, ...pad, options };
}

function checks(sheet: Sheet, given: PadCells): Check[] {
  const { soil, tie, punching } = padCalls(given);
  const force = (value: Expression, limit: Expression): Check["amounts"] => ({ value, limit, unit: "kN", decimals: 1 });
  return [
    {
      label: FOOTING.soilPressure,
      clause: sheet.literal(FOOTING.soilMethod),
      amounts: { value: soil("sigmaMax"), limit: given.soil, unit: "MPa", decimals: 3 },
      ratio: soil("ratio"),
    },
    {
      label: FOOTING.rigid,
      clause: sheet.literal("H ≥ (B − c)/4"),
      amounts: { value: tie("hMin"), limit: `${given.H}+0`, unit: "mm", decimals: 0 },
    },
    { label: FOOTING.tieB, clause: sheet.literal(FOOTING.tieMethod), amounts: force(tie("F"), tie("FRd")) },
    { label: FOOTING.tieL, clause: sheet.literal(FOOTING.tieMethod), amounts: force(tie("FL"), tie("FRdL")) },
    {
      label: FOOTING.punching,
      clause: clauseOf("VRd", punching("all")),
      amounts: force(`${punching("beta")}*${punching("VEd")}`, punching("VRd")),
      ratio: punching("ratio"),
    },
  ];
}

function results(sheet: Sheet, given: PadCells): void {
  const { soil, tie } = padCalls(given);
  const side = call("RC.FOOT.SIZE", given.N, given.soil, `MIN(${given.cB},${given.cL})`, given.options);
  heading(sheet, COMMON.results, COMMON.sizing);
  fieldPairs(
    sheet,
    {
      weight: { label: FOOTING.weight, formula: soil("weight"), decimals: 1, unit: "kN" },
      sigmaMin: { label: FOOTING.sigmaMin, formula: soil("sigmaMin"), decimals: 3, unit: "MPa" },
      contact: { label: FOOTING.contact, formula: `100*${soil("contact")}`, decimals: 0, unit: "%" },
    },
    {
      side: { label: FOOTING.side, formula: side, decimals: 0, unit: "mm" },
      AsB: { label: FOOTING.AsB, formula: tie("AsB"), decimals: 0, unit: "mm²" },
      AsL: { label: FOOTING.AsL, formula: tie("AsL"), decimals: 0, unit: "mm²" },
    },
  );
}

/** A rigid pad footing: soil pressure, ties and punching. */
export function footingTemplate(language: Language): SheetPlan {
  const sheet = new Sheet(language);
  const banner = openTemplate(sheet, FOOTING, FOOTING.materials);
  const given = inputs(sheet);
  overallVerdict(sheet, banner, [checksTable(sheet, checks(sheet, given))]);
  note(sheet, FOOTING.scope);
  note(sheet, COMMON.unconfirmed);
  results(sheet, given);
  return sheet.plan(FOOTING.name);
}
