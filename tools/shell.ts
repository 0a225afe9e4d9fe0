import { spawnSync } from "node:child_process";
import { ROOT } from "./paths";

/** Runs a command line in the checkout, showing its output. Under `npm run` the packages' commands are on the path. */
export function succeeds(command: string): boolean {
  return spawnSync(command, { cwd: ROOT, shell: true, stdio: "inherit" }).status === 0;
}
