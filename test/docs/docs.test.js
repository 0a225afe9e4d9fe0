import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { OPTION_KEYS } from "../../src/notation/options/keys";
import { cells, expectNear } from "../support/formulas";
import { readPage, ROOT } from "./markdown";
import { generated, GENERATED_PAGES } from "./pages";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

test.each(GENERATED_PAGES)("%s is up to date: run `npm run docs`", (path) => {
  expect(readPage(path)).toBe(generated(path));
});

test("the page of options names every key", () => {
  const page = readPage("docs/options.md");
  expect(Object.keys(OPTION_KEYS).filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, "")
    .replaceAll(" ", "-");

test.each(PAGES)("every link of %s leads somewhere", (path) => {
  const broken = [...readPage(path).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor && ![...readPage(target).matchAll(/^#+ (.*)$/gm)].some(([, heading]) => anchorOf(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

const ARGUMENT = String.raw`\s*(?:"[^"]*"|\{[^}]*\}|-?[\d.,]+)?\s*`;
const FORMULA = new RegExp(
  String.raw`=(RC\.[A-Z.]+)\((${ARGUMENT}(?:;${ARGUMENT})*)\)[\x60| ]*(-?\d+(?:[.,]\d+)?(?![\dØx])|TRUE|FALSE)?`,
  "g",
);

function readArgument(text) {
  if (text.startsWith("{"))
    return text
      .slice(1, -1)
      .split(";")
      .map((row) => row.split("\\").map(readArgument));
  if (text.startsWith('"')) return text.slice(1, -1);
  return text ? Number(text.replace(",", ".")) : null;
}

/** The formulas of the pages that are written by hand, other than those on cells, with the result printed after each. */
const FORMULAS = PAGES.filter((path) => !GENERATED_PAGES.includes(path)).flatMap((path) =>
  [...readPage(path).replaceAll("\\|", "|").matchAll(FORMULA)].map(([text, name, list, printed]) => ({
    path,
    text,
    name,
    args: [...`${list};`.matchAll(new RegExp(`(${ARGUMENT});`, "g"))].map(([, argument]) =>
      readArgument(argument.trim()),
    ),
    printed: printed?.replace(",", "."),
  })),
);

test.each(FORMULAS)("$path: $text", ({ name, args, printed }) => {
  const [[result]] = cells(name, ...args);
  if (/^[A-Z]/.test(printed ?? "")) expect(result).toBe(printed === "TRUE");
  else if (printed) expectNear(result, Number(printed), 0, 0.5 * 10 ** -(printed.split(".")[1]?.length ?? 0));
});
