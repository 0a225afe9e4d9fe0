import { FRAME } from "../../../locale/sheets/frame";
import { cellOf } from "../../kit/address";
import { rulesRatio } from "../../kit/checks";
import { call } from "../../kit/formula";
import { heading } from "../../kit/headings";
import type { Sheet } from "../../kit/sheet";
import { sideTable, table } from "../../kit/table";
import { RATIO_COLUMN, VERDICT_COLUMN, verdictColumn, worstOf } from "../../kit/verdict";
import type { Area } from "../../plan";
import { type BeamSection, SERVICE_COMBINATIONS } from "../beam-section";
import { analysis, type Frame } from "./inputs";
import { nameZones, spanOfZone, ZONE_COLUMN, ZONE_COUNT, type Zones, ZONES_PER_SPAN, zoneSection } from "./zones";

/** The moments of a span, in the order of its zones. */
const MOMENTS = ["Mleft", "Mspan", "Mright"];

const COLUMNS = {
  name: ZONE_COLUMN,
  rare: { title: FRAME.moment.rare, unit: "kNm", decimals: 1 },
  frequent: { title: FRAME.moment.frequent, unit: "kNm", decimals: 1 },
  qp: { title: FRAME.moment.qp, unit: "kNm", decimals: 1 },
  stresses: { ...RATIO_COLUMN, title: FRAME.stresses },
  cracks: { ...RATIO_COLUMN, title: FRAME.cracks },
  detailing: { ...RATIO_COLUMN, title: FRAME.detailing },
  ratio: RATIO_COLUMN,
  verdict: VERDICT_COLUMN,
};

/** Stresses, cracks and detailing at the supports and at each span's peak. Gives the cells of the verdicts. */
export function beamService(sheet: Sheet, frame: Frame, zones: Zones): Area {
  heading(sheet, FRAME.beamService);
  const checks = table(sheet, COLUMNS, ZONE_COUNT);
  nameZones(sheet, checks);
  for (const sls of SERVICE_COMBINATIONS) {
    const columns = MOMENTS.map((title) => ({ title, unit: "kNm", decimals: 1 }));
    const moments = sideTable(sheet, FRAME.moment[sls], columns, frame.spans.body.rows);
    sheet.spill(moments, analysis(frame, sls, MOMENTS));
    checks.fill(sls, (zone) => sheet.fromSpill(cellOf(moments, spanOfZone(zone), zone % ZONES_PER_SPAN)));
  }
  const section = (zone: number): BeamSection => zoneSection(frame, zones, zone);
  checks.fill("stresses", (zone) =>
    call("MAX", ...(["rare", "qp"] as const).map((sls) => section(zone).stress(checks.ref(sls, zone), sls, "ratio"))),
  );
  checks.fill("cracks", (zone) => {
    const beam = section(zone);
    const ratios = SERVICE_COMBINATIONS.map(
      (sls) => `IF(ISNA(${beam.crackLimit(sls)}),0,${beam.crack(checks.ref(sls, zone), sls, "ratio")})`,
    );
    return call("MAX", ...ratios);
  });
  checks.fill("detailing", (zone) => rulesRatio(section(zone).rules(checks.ref("rare", zone))));
  worstOf(checks, ["stresses", "cracks", "detailing"]);
  return verdictColumn(sheet, checks);
}
