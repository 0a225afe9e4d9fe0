import type { Language, Text } from "../../locale/language";
import { BEAM } from "../../locale/sheets/beam";
import { COLUMN } from "../../locale/sheets/column";
import { FOOTING } from "../../locale/sheets/footing";
import { FRAME } from "../../locale/sheets/frame";
import { WHAT_IF } from "../../locale/sheets/what-if";
import type { SheetPlan } from "../plan";
import { beamTemplate } from "./beam";
import { columnTemplate } from "./column";
import { footingTemplate } from "./footing";
import { frameTemplate } from "./frame";
import { whatIfTemplate } from "./what-if";

interface Template {
  readonly id: "beam" | "column" | "footing" | "frame" | "whatIf";
  readonly title: Text;
  readonly summary: Text;
  readonly plan: (language: Language) => SheetPlan;
}

export const TEMPLATES: readonly Template[] = [
  { id: "beam", title: BEAM.name, summary: BEAM.summary, plan: beamTemplate },
  { id: "column", title: COLUMN.name, summary: COLUMN.summary, plan: columnTemplate },
  { id: "footing", title: FOOTING.name, summary: FOOTING.summary, plan: footingTemplate },
  { id: "frame", title: FRAME.name, summary: FRAME.summary, plan: frameTemplate },
  { id: "whatIf", title: WHAT_IF.name, summary: WHAT_IF.summary, plan: whatIfTemplate },
];
