import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import lockfile from "../../package-lock.json";
import { DIST, ROOT } from "../../tools/paths";

const PERMISSIVE = ["MIT", "ISC", "0BSD", "BSD-2-Clause", "BSD-3-Clause", "Apache-2.0", "Zlib", "BlueOak-1.0.0"];

/** For an SPDX expression without nesting: of "A OR B" we may choose either. */
function isPermissive(expression = "") {
  const choices = expression.replace(/^\((.*)\)$/, "$1").split(" OR ");
  return choices.some((choice) => choice.split(" AND ").every((licence) => PERMISSIVE.includes(licence)));
}

function bundledIn(folder) {
  const notices = readFileSync(join(DIST, folder, "THIRD-PARTY-NOTICES.txt"), "utf8");
  return [...notices.matchAll(/^Package: (.+)@.+\nLicence: (.+)$/gm)].map(([, name, license]) => ({ name, license }));
}

const installed = Object.entries(lockfile.packages)
  .filter(([path, { dev }]) => path && !dev)
  .map(([path, { license }]) => ({ name: path.split("node_modules/").at(-1), license }));

test.each([
  ["GPL-3.0-only", false],
  ["(MIT AND LGPL-2.1)", false],
  ["SEE LICENSE IN LICENSE.md", false],
  [undefined, false],
  ["(BSD-3-Clause OR GPL-2.0)", true],
])("%s is permissive: %s", (expression, expected) => {
  expect(isPermissive(expression)).toBe(expected);
});

describe.each([
  ["the add-in", bundledIn("."), "react-dom"],
  ["the browser spreadsheet", bundledIn("demo"), "@univerjs/core"],
  ["the command", installed, "office-addin-dev-certs"],
])("%s", (_, packages, known) => {
  test("ships nothing under the GPL, nor under any licence that is not known to be permissive", () => {
    expect(packages.map(({ name }) => name)).toContain(known);
    expect(packages.filter(({ license }) => !isPermissive(license))).toEqual([]);
  });
});

test("the browser spreadsheet ships none of Univer's hyphenation patterns, some of which are under the GPL", () => {
  const patterns = readdirSync(join(ROOT, "node_modules/@univerjs/engine-render/lib/es")).filter((file) =>
    /^(cs|hu|id|lv)-/.test(file),
  );
  expect(patterns).toHaveLength(4);
  const shipped = readdirSync(join(DIST, "demo"));
  expect(shipped.filter((file) => patterns.some((pattern) => file.startsWith(pattern.replace(".js", ""))))).toEqual([]);
});
