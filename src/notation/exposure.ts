import { type Environment, type Exposure, EXPOSURE_CLASSES, exposureOfClasses } from "../core/codes/exposure";
import { badInput } from "../core/service/problems";
import type { Cell } from "./cell";
import { remembered } from "./remembered";
import { keyword } from "./text";

/** Italian adjectives in any gender and number, with the names of D.M. 9/1/1996. */
const ENVIRONMENT_NAMES: readonly (readonly [Environment, RegExp])[] = [
  ["ordinary", /^(ordinar(y|i[aeo]?)|pocoaggressiv[aeio])$/],
  ["aggressive", /^(moderatamente)?aggressiv[aeio]$/],
  ["very aggressive", /^(very|molto)aggressiv[aeio]$/],
];

const readText = remembered((text): Exposure => {
  const name = keyword(text);
  const named = ENVIRONMENT_NAMES.find(([, spelling]) => spelling.test(name));
  if (named) return { environment: named[0], classes: [] };
  const parts = name.toUpperCase().split(/[+,/]?(?=X)/);
  const classes = EXPOSURE_CLASSES.filter((known) => parts.includes(known));
  if (classes.length !== new Set(parts).size) throw badInput("notAnExposure");
  return exposureOfClasses(classes);
});

/** A class such as `XC3`, several such as `XC4+XF1`, or an environment in English or Italian. */
export function readExposure(cell: Cell): Exposure {
  return readText(String(cell));
}
