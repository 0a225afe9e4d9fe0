import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./paths";
import { asRanges, builtScript, loadFunctions } from "./test/built-functions";
import { get, makeCertificate, startCommand } from "./test/command";

const BEAM = [300, 600, "2Ø14+2Ø16", "2Ø14", 25, 450];
const CRACKED_BEAM = [300, 600, "3Ø14+3Ø16", "3Ø14", 25, 450];
const SITE = "https://example.com/tools/rc/";

/** A user's environment: `npm run` hands down this checkout's settings and its commands. */
function userEnvironment(): NodeJS.ProcessEnv {
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache))|INIT_CWD$)/.test(name),
  );
  return Object.fromEntries(own);
}

function run(command: string, cwd: string): string {
  return execSync(command, { cwd, env: userEnvironment(), encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function checkFunctions(script: string): string {
  const functions = loadFunctions(script);
  const call = (name: string, ...args: unknown[]): number[][] => functions.get(name)?.(...asRanges(args)) as number[][];
  const [[MRd]] = call("RC.MRD", ...BEAM, 0);
  const [[wk]] = call("RC.WK", ...CRACKED_BEAM, 0, 135.7);
  const domain = call("RC.DOMAIN", ...BEAM);
  // By hand: all 1017.9 mm² of steel at fyd = 391.3 MPa, and with it the concrete at fcd = 14.17 MPa.
  const forces = domain.map(([N]) => N);
  assert.equal(Math.min(...forces).toFixed(0), "-398");
  assert.equal(Math.max(...forces).toFixed(0), "2948");
  assert.equal(MRd.toFixed(1), "147.6");
  assert.equal(wk.toFixed(3), "0.189");
  return `RC.MRD ${MRd.toFixed(1)} kNm, RC.WK ${wk.toFixed(3)} mm, RC.DOMAIN ${domain.length} rows`;
}

async function checkServer(bin: string, args: string[], page: string, ca?: Buffer): Promise<void> {
  const { address, close } = await startCommand(bin, [...args, "--port", "0"]);
  try {
    assert.equal((await get(address, page, ca)).status, 200);
    console.log(`  ${args[0]}: ${checkFunctions((await get(address, "/functions.js", ca)).body)}`);
  } finally {
    close();
  }
}

async function checkRoute(source: string, folder: string): Promise<void> {
  console.log(`Installing ${source}`);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(`npm install --no-audit --no-fund --loglevel=error "${source}"`, folder);
  assert.match(run("npx --no -- rc-excel --help", folder), /^Usage: rc-excel/);

  run(`npx --no -- rc-excel site ${SITE} site`, folder);
  assert.ok(readFileSync(join(folder, "site", "manifest.xml"), "utf8").includes(`${SITE}taskpane.html`));
  console.log(`  site: ${checkFunctions(builtScript(join(folder, "site")))}`);

  const bin = join(folder, "node_modules", "rc-excel", "bin", "rc-excel.js");
  await checkServer(bin, ["demo"], "/demo/");
  const { options, ca } = await makeCertificate(folder);
  await checkServer(bin, ["serve", ...options], "/taskpane.html", ca);
}

/** Installs the package outside the checkout, from its file and from the last commit, and runs each command of it. */
export async function main(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "rc-excel-"));
  try {
    const file = run(`npm pack --silent --pack-destination "${scratch}"`, ROOT).trim().split("\n").at(-1) ?? "";
    await checkRoute(join(scratch, file), join(scratch, "from-file"));
    await checkRoute(`git+${pathToFileURL(ROOT)}`, join(scratch, "from-git"));
    console.log("Both routes work.");
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
