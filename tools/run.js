// The one entry of the npm scripts: `node tools/run.js <task> [arguments]` runs `tools/<task>.ts`.
require("tsx/cjs");

const [task, ...args] = process.argv.slice(2);

require(`./${task}.ts`)
  .main(args)
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
