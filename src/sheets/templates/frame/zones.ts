import { COMMON } from "../../../locale/sheets/common";
import { FRAME } from "../../../locale/sheets/frame";
import { inputCell } from "../../kit/fields";
import type { Expression } from "../../kit/formula";
import { heading, note } from "../../kit/headings";
import type { Sheet } from "../../kit/sheet";
import { type Table, table } from "../../kit/table";
import { BeamSection } from "../beam-section";
import { type Frame, spanName } from "./inputs";

/** Each span has a zone at either end and one between them, which takes the length that they leave. */
export const ZONES_PER_SPAN = 3;
const MIDDLE = 1;

const EXAMPLE = [
  { barsLength: 600, As: "2Ø16", As1: "2Ø20", stirrupsLength: 600, stirrups: "Ø10/15" },
  { As: "2Ø16", As1: "2Ø20", stirrups: "Ø10/20" },
  { barsLength: 1500, As: "2Ø16", As1: "4Ø20", stirrupsLength: 1200, stirrups: "Ø10/15" },
  { barsLength: 1200, As: "2Ø20", As1: "4Ø20", stirrupsLength: 2200, stirrups: "Ø10/10" },
  { As: "4Ø20", As1: "2Ø16", stirrups: "Ø10/20" },
  { barsLength: 700, As: "2Ø20", As1: "2Ø16", stirrupsLength: 1500, stirrups: "Ø10/10" },
];

export const ZONE_COUNT = EXAMPLE.length;

export const ZONE_COLUMN = { title: FRAME.zone, span: 2, align: "left" } as const;

const COLUMNS = {
  name: ZONE_COLUMN,
  As: { title: FRAME.bottom, span: 2 },
  As1: { title: FRAME.top, span: 2 },
  barsLength: { title: FRAME.over, unit: "mm" },
  stirrups: { title: COMMON.stirrups, span: 2 },
  stirrupsLength: { title: FRAME.over, unit: "mm" },
};

export type Zones = Table<keyof typeof COLUMNS>;

/** Which lengths mark off the zones: bars and stirrups change at different places. */
export type Lengths = "barsLength" | "stirrupsLength";

export const spanOfZone = (zone: number): number => Math.floor(zone / ZONES_PER_SPAN);

export function nameZones(sheet: Sheet, rows: Pick<Table<"name">, "at">): void {
  for (let zone = 0; zone < ZONE_COUNT; zone++) {
    const place = sheet.say(FRAME.places[zone % ZONES_PER_SPAN]);
    sheet.put(rows.at("name", zone), `${spanName(spanOfZone(zone))}, ${place}`);
  }
}

/** End zones that are missing or overlap leave no sound place to check, so the middle length is then an error. */
function middleLength(zones: Zones, key: Lengths, zone: number, span: Expression): Expression {
  const [left, right] = [zones.ref(key, zone - 1), zones.ref(key, zone + 1)];
  const rest = `${span}-${left}-${right}`;
  return `IF(MIN(${left}+0,${right}+0,${rest})>0,${rest},NA())`;
}

export function zoneInputs(sheet: Sheet, frame: Frame): Zones {
  heading(sheet, FRAME.reinforcement);
  const zones = table(sheet, COLUMNS, ZONE_COUNT);
  nameZones(sheet, zones);
  EXAMPLE.forEach((example, zone) => {
    for (const key of ["As", "As1", "stirrups"] as const) {
      inputCell(sheet, zones.at(key, zone), { value: example[key], asTyped: key === "stirrups" });
    }
    for (const key of ["barsLength", "stirrupsLength"] as const) {
      const span = frame.spans.ref("L", spanOfZone(zone));
      if (zone % ZONES_PER_SPAN === MIDDLE) sheet.formula(zones.at(key, zone), middleLength(zones, key, zone, span));
      else inputCell(sheet, zones.at(key, zone), { value: example[key] ?? "" });
    }
  });
  note(sheet, FRAME.zonesNote);
  return zones;
}

export function zoneSection(frame: Frame, zones: Zones, zone: number): BeamSection {
  const [As, As1, stirrups] = (["As", "As1", "stirrups"] as const).map((key) => zones.ref(key, zone));
  return new BeamSection({ ...frame, As, As1, stirrups });
}
