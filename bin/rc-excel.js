#!/usr/bin/env node
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const program = join(__dirname, "..", "dist", "cli.js");

if (existsSync(program)) {
  require(program).main(process.argv);
} else {
  console.error(
    "This copy of rc-excel was not built. Make the package with `npm pack`,\n" +
      "or install from the git URL without --ignore-scripts.",
  );
  process.exitCode = 1;
}
