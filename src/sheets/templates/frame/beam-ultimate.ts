import { BEAM } from "../../../locale/sheets/beam";
import { FRAME } from "../../../locale/sheets/frame";
import { cellOf, columnOf } from "../../kit/address";
import { AXES, line } from "../../kit/charts";
import { fields } from "../../kit/fields";
import { call, type Expression, out, quoted } from "../../kit/formula";
import { heading } from "../../kit/headings";
import { COLORS } from "../../kit/look";
import type { Sheet, Words } from "../../kit/sheet";
import { type Column, sideTable, type Table, table } from "../../kit/table";
import { RATIO_COLUMN, VERDICT_COLUMN, verdictColumn } from "../../kit/verdict";
import type { Area, Series } from "../../plan";
import type { BeamSection } from "../beam-section";
import { analysis, type Frame } from "./inputs";
import { type Lengths, nameZones, ZONE_COLUMN, ZONE_COUNT, type Zones, zoneSection } from "./zones";

const STATIONS = 301;
const CHART_ROWS = 18;

/** In mm: a zone's end and a station at a support are one place, whatever their last digits. */
const SAME_PLACE = 0.01;

const moment = (title: string): Column => ({ title, unit: "kNm", decimals: 1 });
const shear = (title: string): Column => ({ title, unit: "kN", decimals: 1 });

const ENVELOPE = { x: 0, Mmin: 1, Mmax: 2, Vmin: 3, Vmax: 4 };
const STRETCH = { from: 0, to: 1, first: 2, last: 3 };

const COLUMNS = {
  name: ZONE_COLUMN,
  hogging: moment("MEd −"),
  hoggingRd: moment("MRd −"),
  sagging: moment("MEd +"),
  saggingRd: moment("MRd +"),
  shear: shear("VEd"),
  shearRd: shear("VRd"),
  ratio: RATIO_COLUMN,
  verdict: VERDICT_COLUMN,
};

type Checks = Table<keyof typeof COLUMNS>;

/** The envelope, shifted by the most that any zone's stirrups ask for. */
function envelopeOf(sheet: Sheet, frame: Frame, zones: Zones): Area {
  const { b, h, concrete, steel, d1, options } = frame;
  const shifts = call("RC.VRD", b, h, zones.range("stirrups"), concrete, steel, 0, d1, options, out("shift"));
  const formula = `ROUNDUP(ROUND(MAX(${shifts}),3),0)`;
  const { shift } = fields(sheet, "left", { shift: { label: BEAM.shift, formula, decimals: 0, unit: "mm" } });
  const columns = [AXES.x, moment("Mmin"), moment("Mmax"), shear("Vmin"), shear("Vmax")];
  const envelope = sideTable(sheet, FRAME.envelope, columns, STATIONS);
  sheet.spill(envelope, analysis(frame, "uls", [], `&${quoted(`; points=${STATIONS}; shift=`)}&${shift}`));
  return envelope;
}

/** Each zone's ends, and the stations at or just beyond them, so that nothing between stations is missed. */
function stretchesOf(sheet: Sheet, zones: Zones, lengths: Lengths, envelope: Area): Area {
  const columns = [FRAME.from, FRAME.to, FRAME.firstRow, FRAME.lastRow].map((title) => ({ title, decimals: 0 }));
  const cells = sideTable(sheet, lengths === "barsLength" ? FRAME.barZones : FRAME.stirrupZones, columns, ZONE_COUNT);
  const places = sheet.ref(columnOf(envelope, ENVELOPE.x));
  let to = "0";
  for (let zone = 0; zone < ZONE_COUNT; zone++) {
    const from = sheet.formula(cellOf(cells, zone, STRETCH.from), to);
    to = sheet.formula(cellOf(cells, zone, STRETCH.to), `${from}+${zones.ref(lengths, zone)}`);
    sheet.formula(cellOf(cells, zone, STRETCH.first), `MATCH(${from}+${SAME_PLACE},${places},1)`);
    sheet.formula(cellOf(cells, zone, STRETCH.last), `SUMPRODUCT(--(${places}<${to}-${SAME_PLACE}))+1`);
  }
  return cells;
}

/** A line that steps from zone to zone, for each of two resistances. */
function steps(
  sheet: Sheet,
  title: Words,
  stretches: Area,
  axis: Column,
  levels: (zone: number) => Expression[],
): Area {
  const cells = sideTable(sheet, title, [AXES.x, axis, axis], 2 * ZONE_COUNT);
  for (let row = 0; row < cells.rows; row++) {
    const zone = Math.floor(row / 2);
    const place = sheet.ref(cellOf(stretches, zone, row % 2 ? STRETCH.to : STRETCH.from));
    [place, ...levels(zone)].forEach((formula, column) => sheet.formula(cellOf(cells, row, column), formula));
  }
  return cells;
}

function envelopeSeries(symbol: "M" | "V", envelope: Area, resistances: Area): Series[] {
  return [
    line(`${symbol}Ed min`, envelope, COLORS.governing, ENVELOPE[`${symbol}min`]),
    line(`${symbol}Ed max`, envelope, COLORS.demand, ENVELOPE[`${symbol}max`]),
    { ...line(`${symbol}Rd −`, resistances, COLORS.ink, 1), line: "dashed" },
    { ...line(`${symbol}Rd +`, resistances, COLORS.resistance, 2), line: "dashed" },
  ];
}

function charts(sheet: Sheet, checks: Checks, envelope: Area, bars: Area, stirrups: Area): void {
  const moments = steps(sheet, "MRd", bars, moment("MRd"), (zone) => [
    checks.ref("hoggingRd", zone),
    checks.ref("saggingRd", zone),
  ]);
  const shears = steps(sheet, "VRd", stirrups, shear("VRd"), (zone) =>
    ["-", ""].map((sign) => sign + checks.ref("shearRd", zone)),
  );
  for (const chart of [
    { title: FRAME.momentChart, yTitle: "M [kNm]", series: envelopeSeries("M", envelope, moments), yDownwards: true },
    { title: FRAME.shearChart, yTitle: "V [kN]", series: envelopeSeries("V", envelope, shears) },
  ]) {
    sheet.gap();
    sheet.chart({ ...chart, title: sheet.say(chart.title), xTitle: "x [mm]", area: sheet.take(CHART_ROWS) });
  }
}

/** Checks each zone against the whole of the envelope over it, and charts both. Gives the cells of the verdicts. */
export function beamUltimate(sheet: Sheet, frame: Frame, zones: Zones): Area {
  heading(sheet, FRAME.beamUltimate);
  const checks = table(sheet, COLUMNS, ZONE_COUNT);
  const envelope = envelopeOf(sheet, frame, zones);
  const bars = stretchesOf(sheet, zones, "barsLength", envelope);
  const stirrups = stretchesOf(sheet, zones, "stirrupsLength", envelope);
  const over = (stretches: Area, zone: number, key: keyof typeof ENVELOPE): Expression =>
    [STRETCH.first, STRETCH.last]
      .map((end) =>
        call("INDEX", sheet.ref(columnOf(envelope, ENVELOPE[key])), sheet.ref(cellOf(stretches, zone, end))),
      )
      .join(":");
  const section = (zone: number): BeamSection => zoneSection(frame, zones, zone);
  nameZones(sheet, checks);
  checks.fill("hogging", (zone) => `MIN(0,${over(bars, zone, "Mmin")})`);
  checks.fill("sagging", (zone) => `MAX(0,${over(bars, zone, "Mmax")})`);
  checks.fill("shear", (zone) => `MAX(-MIN(${over(stirrups, zone, "Vmin")}),${over(stirrups, zone, "Vmax")})`);
  checks.fill("hoggingRd", (zone) => section(zone).bending(out("MRdMin")));
  checks.fill("saggingRd", (zone) => section(zone).bending(out("MRd")));
  checks.fill("shearRd", (zone) => section(zone).shear("VRd"));
  checks.fill("ratio", (zone) => {
    const keys = ["hogging", "sagging", "shear"] as const;
    return call("MAX", ...keys.map((key) => `ABS(${checks.ref(key, zone)}/${checks.ref(`${key}Rd`, zone)})`));
  });
  charts(sheet, checks, envelope, bars, stirrups);
  return verdictColumn(sheet, checks);
}
