// npm run fuzz -- [calls] [seed] [pattern of function names]
import { CATALOGUE } from "../../src/functions/catalogue";
import { fuzzFunction } from "../fuzz/outcome";

const [calls = 1_000_000, seed = 2, only = ""] = process.argv.slice(2);
const definitions = [...CATALOGUE.values()].filter(({ name }) => new RegExp(only).test(name));
const each = Math.ceil(calls / definitions.length);

let faults = 0;
for (const definition of definitions) {
  const start = Date.now();
  try {
    const answered = Math.round(100 * fuzzFunction(definition, each, Number(seed)));
    console.log(`${definition.name}: ${answered}% gave a result, ${((Date.now() - start) / 1000).toFixed(1)} s`);
  } catch (error) {
    faults++;
    console.log(`${definition.name}: FAULT ${error.cause?.message}\n${error.message}`);
  }
}
console.log(`${definitions.length} functions, ${each} calls each from seed ${seed}: ${faults} with a fault`);
process.exitCode = faults ? 1 : 0;
