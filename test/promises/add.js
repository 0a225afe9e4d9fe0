// npm run promises: adds what is new to the record. It never removes or changes a line.
import { writeFileSync } from "node:fs";
import { currentPromises, RECORD_FILE, recordedPromises, without } from "./record";

const [recorded, current] = [recordedPromises(), currentPromises()];
const broken = without(recorded, current);
if (broken.length) {
  console.error(`Saved workbooks rely on these, which no longer hold. Nothing was added.\n${broken.join("\n")}`);
  process.exitCode = 1;
} else {
  const added = without(current, recorded);
  writeFileSync(RECORD_FILE, `${[...recorded, ...added].sort().join("\n")}\n`);
  console.log(`Added ${added.length} to ${recorded.length} promises.`);
}
