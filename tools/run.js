// The entry of the npm scripts: `node tools/run.js <task> [arguments]` installs what is missing and runs
// `tools/<task>.ts`. It is plain JavaScript because it starts on a fresh clone.
const { spawnSync } = require("node:child_process");
const { existsSync, lstatSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { dependencies, devDependencies, engines } = require("../package.json");

const root = join(__dirname, "..");
const modules = join(root, "node_modules");

function isInstalled() {
  // npm writes this list last, so an interrupted install has none.
  const list = join(modules, ".package-lock.json");
  if (!existsSync(list)) return false;
  const { packages } = JSON.parse(readFileSync(list, "utf8"));
  const wanted = Object.entries({ ...dependencies, ...devDependencies });
  return wanted.every(([name, version]) => packages[`node_modules/${name}`]?.version === version);
}

function install() {
  if (existsSync(modules) && lstatSync(modules).isSymbolicLink()) {
    throw new Error("node_modules is out of date, and is a link. Run `npm install` in the folder that holds it.");
  }
  console.log("Installing the packages. This takes a few minutes, once.");
  // No package needs its scripts, and ours would build twice. The other flags undo what `npm install --global`, `npm pack --dry-run` or NODE_ENV would hand down.
  const command = "npm ci --ignore-scripts --include=dev --global=false --dry-run=false --no-audit --loglevel=error";
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: "inherit" });
  if (status !== 0) throw new Error("The packages could not be installed; npm gives the reason above.");
}

async function run([task, ...args]) {
  if (parseInt(process.versions.node) < Number(engines.node.replace(">=", ""))) {
    throw new Error(`This needs Node.js ${engines.node}, and found ${process.versions.node}.`);
  }
  if (!isInstalled()) install();
  require("tsx/cjs");
  await require(`./${task}.ts`).main(args);
}

run(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
