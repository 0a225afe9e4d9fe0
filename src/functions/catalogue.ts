import type { Definition } from "./calling/definition";
import * as actions from "./definitions/actions";
import * as beams from "./definitions/beams";
import * as columns from "./definitions/columns";
import * as footings from "./definitions/footings";
import * as loads from "./definitions/loads";
import * as materials from "./definitions/materials";
import * as resistance from "./definitions/resistance";
import * as sections from "./definitions/sections";
import * as service from "./definitions/service";

const FAMILIES: readonly Record<string, Definition>[] = [
  materials,
  resistance,
  sections,
  service,
  beams,
  actions,
  footings,
  columns,
  loads,
];

/** Every worksheet function, by name. */
export const CATALOGUE: ReadonlyMap<string, Definition> = new Map(
  FAMILIES.flatMap((family) => Object.values(family)).map((definition) => [definition.name, definition]),
);
