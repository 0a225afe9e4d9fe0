import type { Language } from "../../locale/language";
import { BEAM } from "../../locale/sheets/beam";
import { COMMON } from "../../locale/sheets/common";
import { SETTINGS } from "../../locale/sheets/settings";
import { area } from "../kit/address";
import { AXES, axisTitles, curve, FIXED_POINTS, markers, plottable } from "../kit/charts";
import { type Check, checksTable, rulesRatio, rulesTable } from "../kit/checks";
import { fieldPairs, fields, type Refs } from "../kit/fields";
import { call, clauseOf, type Expression, ifNegative, out, withOptions } from "../kit/formula";
import { heading, note } from "../kit/headings";
import { COLORS } from "../kit/look";
import { materialFields } from "../kit/materials";
import { rectangleAsSection, rectangleFields } from "../kit/rectangle";
import { settingsBlock } from "../kit/settings";
import { Sheet } from "../kit/sheet";
import { sideTable } from "../kit/table";
import { overallVerdict } from "../kit/verdict";
import type { SheetPlan } from "../plan";
import { type BeamCells, BeamSection, SERVICE_COMBINATIONS, type ServiceCombination } from "./beam-section";
import { openTemplate } from "./page";

const MOST_RULES = 21;

type Inputs = BeamCells & Refs<"MEd" | "VEd" | ServiceCombination>;

function inputs(sheet: Sheet): Inputs {
  const { row } = sheet;
  const section = fields(sheet, "left", {
    ...rectangleFields({ b: 300, h: 600, As: "2Ø14+2Ø16", As1: "2Ø14", d1: 40 }),
    stirrups: { label: COMMON.stirrups, value: "Ø8/20", asTyped: true },
    ...materialFields("C25/30", "B450C"),
  });
  const settings = settingsBlock(sheet, row, {
    code: "NTC2018",
    alphaCc: "",
    gammaC: "",
    gammaS: "",
    cot: "",
    exposure: "XC2",
    seismic: "no",
    zone: SETTINGS.critical,
  });
  heading(sheet, BEAM.ultimateActions, BEAM.serviceActions);
  const actions = fieldPairs(
    sheet,
    { MEd: { label: BEAM.MEd, value: 130.9, unit: "kNm" }, VEd: { label: BEAM.VEd, value: 120, unit: "kN" } },
    {
      rare: { label: BEAM.moment.rare, value: 95, unit: "kNm" },
      frequent: { label: BEAM.moment.frequent, value: 85, unit: "kNm" },
      qp: { label: BEAM.moment.qp, value: 80, unit: "kNm" },
    },
  );
  return { ...section, ...settings, ...actions };
}

function checks(given: Inputs, beam: BeamSection): Check[] {
  const { MEd, VEd } = given;
  const stress = (label: Check["label"], sls: ServiceCombination, symbol: string): Check => ({
    label,
    clause: clauseOf(`${symbol}Lim`, beam.stress(given[sls], sls, "all")),
    amounts: {
      value: beam.stress(given[sls], sls, symbol),
      limit: beam.stress(given[sls], sls, `${symbol}Lim`),
      unit: "MPa",
      decimals: 1,
    },
    optional: true,
  });
  const crack = (sls: ServiceCombination): Check => ({
    label: BEAM.crack[sls],
    clause: clauseOf("wk", beam.crack(given[sls], sls, "all")),
    amounts: { value: beam.crack(given[sls], sls, "wk"), limit: beam.crackLimit(sls), unit: "mm", decimals: 3 },
    optional: true,
  });
  const MRd = beam.bending(ifNegative(MEd, out("MRdMin"), out("MRd")));
  return [
    {
      label: BEAM.bending,
      clause: clauseOf("MRd", beam.bending(out("all"))),
      amounts: { value: `${MEd}+0`, limit: MRd, unit: "kNm", decimals: 1 },
    },
    {
      label: BEAM.shear,
      clause: clauseOf("VRd", beam.shear("all")),
      amounts: { value: `ABS(${VEd})`, limit: beam.shear("VRd"), unit: "kN", decimals: 1 },
    },
    stress(BEAM.concreteRare, "rare", "sigmaC"),
    stress(BEAM.concreteQp, "qp", "sigmaC"),
    stress(BEAM.steelRare, "rare", "sigmaS"),
    ...SERVICE_COMBINATIONS.map(crack),
    { label: COMMON.detailing, ratio: rulesRatio(beam.rules(MEd)) },
  ];
}

function results(sheet: Sheet, given: Inputs, beam: BeamSection): void {
  const { b, h, As, As1, concrete, steel, d1, options, MEd, VEd } = given;
  const stretchedBelow = [b, h, ifNegative(MEd, As1, As), ifNegative(MEd, As, As1), concrete, steel];
  const ofSection = (name: string, symbol: string): Expression =>
    call(name, ...stretchedBelow, 0, d1, options, out(symbol));
  const AsReq = (symbol: string): Expression =>
    call("RC.ASREQ", b, h, concrete, steel, 0, MEd, d1, options, out(symbol));
  const AswReq = call("RC.ASWREQ", b, h, concrete, steel, VEd, 0, d1, options);
  heading(sheet, COMMON.results, COMMON.sizing);
  fieldPairs(
    sheet,
    {
      fcd: { label: COMMON.fcd, formula: call("RC.CONCRETE", concrete, options), decimals: 2, unit: "MPa" },
      fyd: { label: COMMON.fyd, formula: call("RC.STEEL", steel, options), decimals: 1, unit: "MPa" },
      xd: { label: BEAM.xd, formula: ofSection("RC.MRD", "xd"), decimals: 3, unit: "" },
      Mcr: { label: BEAM.Mcr, formula: ofSection("RC.MCR", "Mcr"), decimals: 1, unit: "kNm" },
    },
    {
      AsReq: { label: BEAM.AsReq, formula: AsReq("AsTension"), decimals: 0, unit: "mm²" },
      As1Req: { label: BEAM.As1Req, formula: AsReq("AsCompression"), decimals: 0, unit: "mm²" },
      AswReq: { label: BEAM.AswReq, formula: AswReq, decimals: 0, unit: "mm²/m" },
      shift: { label: BEAM.shift, formula: beam.shear("shift"), decimals: 0, unit: "mm" },
    },
  );
}

function domainChart(sheet: Sheet, { d1, options, MEd }: Inputs, beam: BeamSection): void {
  const axes = [AXES.N, AXES.M] as const;
  const formula = call("RC.DOMAIN", ...beam.leading, d1, withOptions(options, FIXED_POINTS));
  const domain = curve(sheet, COMMON.resistance, axes, formula);
  const point = sideTable(sheet, COMMON.loadPoints, axes, 1);
  sheet.put(area(point.row, point.column), 0);
  sheet.formula(area(point.row, point.column + 1), plottable(MEd));
  const series = [domain, markers("MEd", point, COLORS.governing, "diamond")];
  sheet.chart({ title: sheet.say(COMMON.domainChart), ...axisTitles(...axes), area: sheet.take(18), series });
}

/** A rectangular beam section: bending, shear, stresses, cracks and detailing. */
export function beamTemplate(language: Language): SheetPlan {
  const sheet = new Sheet(language);
  const banner = openTemplate(sheet, BEAM, COMMON.sectionAndMaterials);
  const given = inputs(sheet);
  const beam = new BeamSection(given);
  overallVerdict(sheet, banner, [checksTable(sheet, checks(given, beam))]);
  note(sheet, BEAM.scope);
  note(sheet, COMMON.unconfirmed);
  results(sheet, given, beam);
  rectangleAsSection(sheet, given);
  sheet.newPage();
  domainChart(sheet, given, beam);
  rulesTable(sheet, beam.rules(given.MEd), MOST_RULES);
  return sheet.plan(BEAM.name);
}
