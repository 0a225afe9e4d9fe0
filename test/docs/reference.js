import { CATALOGUE } from "../../src/functions/catalogue";
import { HELP_BY_FAMILY } from "../../src/locale/help";
import { cells } from "../support/formulas";
import METADATA from "../support/function-metadata";
import { formula, shown, table } from "./markdown";

const FAMILIES = {
  materials: "Materials",
  resistance: "Resistance",
  sections: "Sections",
  service: "Service",
  beams: "Beams",
  actions: "Actions",
  footings: "Footings and punching",
  columns: "Columns and curvature",
  loads: "Force tables",
};

function unitOf(output) {
  return (output.columns ?? [output.unit]).map(({ label }) => label || "–").join(", ");
}

function entry(name, { example }) {
  const { description, parameters } = METADATA.find((declared) => declared.name === name);
  const { main, outputs } = CATALOGUE.get(name);
  const result = cells(name, ...example);
  const gives =
    result.flat().length > 1
      ? `spills ${result.length} × ${result[0].length}`
      : `${shown(result[0][0])} ${main.unit.label}`;
  const signature = parameters.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name));
  const outs = [...outputs.values()].map((output) => [
    `\`${output.symbol}\`${output.symbol === main.symbol ? " (default)" : ""}`,
    unitOf(output),
    output.description.en,
  ]);
  const hasOut = parameters.at(-1).name === "out";
  return [
    `### ${name}`,
    description,
    `    ${name}(${signature.join(";")})\n    ${formula(name, example)}    ${gives}`,
    table(
      ["Argument", ""],
      parameters
        .filter((parameter) => !/^(options|out)$/.test(parameter.name))
        .map((p) => [`\`${p.name}\``, p.description]),
    ),
    ...(hasOut
      ? [
          `<details><summary>Results that <code>out</code> can name</summary>\n\n${table(["out", "Unit", ""], outs)}\n\n</details>`,
        ]
      : []),
  ].join("\n\n");
}

export function reference() {
  const families = Object.entries(HELP_BY_FAMILY);
  const link = (name) => `[${name}](#${name.replaceAll(".", "").toLowerCase()})`;
  const index = table(
    ["Family", "Functions"],
    families.map(([family, help]) => [FAMILIES[family], Object.keys(help).map(link).join(", ")]),
  );
  const entries = families.flatMap(([family, help]) => [
    `## ${FAMILIES[family]}`,
    ...Object.entries(help).map((pair) => entry(...pair)),
  ]);
  return [index, ...entries].join("\n\n");
}
