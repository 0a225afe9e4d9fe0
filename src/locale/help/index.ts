import { ACTIONS_HELP } from "./actions";
import { BEAMS_HELP } from "./beams";
import { COLUMNS_HELP } from "./columns";
import type { Help } from "./entry";
import { FOOTINGS_HELP } from "./footings";
import { LOADS_HELP } from "./loads";
import { MATERIALS_HELP } from "./materials";
import { RESISTANCE_HELP } from "./resistance";
import { SECTIONS_HELP } from "./sections";
import { SERVICE_HELP } from "./service";

/** The functions by family, in the order of the reference. */
export const HELP_BY_FAMILY = {
  materials: MATERIALS_HELP,
  resistance: RESISTANCE_HELP,
  sections: SECTIONS_HELP,
  service: SERVICE_HELP,
  beams: BEAMS_HELP,
  actions: ACTIONS_HELP,
  footings: FOOTINGS_HELP,
  columns: COLUMNS_HELP,
  loads: LOADS_HELP,
};

/** By function name. */
export const HELP: Help = Object.assign({}, ...Object.values(HELP_BY_FAMILY));
