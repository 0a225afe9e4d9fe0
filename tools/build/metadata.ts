import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { FunctionMetadata } from "#function-metadata";
import { HELP } from "../../src/locale/help";
import { DEVELOPMENT_ADDRESS, METADATA_FILES } from "../cli/address";
import { CACHE, DIST } from "../paths";

/** A tooltip that has no Italian stays in English; a test holds that there is none. */
function inItalian(english: FunctionMetadata): FunctionMetadata {
  if (!(english.name in HELP)) return english;
  const { description, parameters, options, out } = HELP[english.name];
  const tooltips: Record<string, string | undefined> = { options, out, ...parameters };
  return {
    ...english,
    description,
    parameters: english.parameters.map((parameter) => ({
      ...parameter,
      description: tooltips[parameter.name] ?? parameter.description,
    })),
  };
}

/**
 * Rewrites the generator's functions.json as one file a language. Its `allowCustomDataForDataTypeAny` is dropped:
 * with it Excel would pass a formatted number or an entity as an object, and no function can read one.
 */
export function writeMetadata(): void {
  const generated: FunctionMetadata[] = JSON.parse(readFileSync(join(DIST, METADATA_FILES.en), "utf8")).functions;
  const english = generated.map((entry) => ({ ...entry, helpUrl: `${DEVELOPMENT_ADDRESS}help.html#${entry.name}` }));
  writeFileSync(join(DIST, METADATA_FILES.en), JSON.stringify({ functions: english }));
  writeFileSync(join(DIST, METADATA_FILES.it), JSON.stringify({ functions: english.map(inItalian) }));
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(join(CACHE, "function-metadata.json"), JSON.stringify(generated));
}
