import FUNCTIONS from "#function-metadata";
import { CATALOGUE } from "../../functions/catalogue";
import { HELP_BY_FAMILY } from "../../locale/help";
import type { ExampleArgument } from "../../locale/help/entry";
import type { Text } from "../../locale/language";
import { FAMILIES } from "../../locale/pane/functions";

export interface FunctionEntry {
  readonly name: string;
  readonly family: Text;
  readonly description: Text;
  readonly parameters: readonly { readonly name: string; readonly optional: boolean; readonly description: Text }[];
  readonly results: readonly {
    readonly symbol: string;
    readonly unit: string;
    readonly description: Text;
    readonly main: boolean;
  }[];
  readonly example: readonly ExampleArgument[];
}

function resultsOf(name: string): FunctionEntry["results"] {
  const definition = CATALOGUE.get(name);
  return [...(definition?.outputs.values() ?? [])]
    .map((output) => ({
      symbol: output.symbol,
      unit: [...new Set(("columns" in output ? output.columns : [output.unit]).map(({ label }) => label))]
        .filter(Boolean)
        .join(", "),
      description: output.description,
      main: output.symbol === definition?.main.symbol,
    }))
    .sort((a, b) => Number(b.main) - Number(a.main));
}

/** Every function that Excel is told of, with the very tooltips that it shows. */
export function functionEntries(): FunctionEntry[] {
  return Object.entries(HELP_BY_FAMILY).flatMap(([family, entries]) =>
    Object.entries(entries).flatMap(([name, italian]) => {
      const english = FUNCTIONS.find((metadata) => metadata.name === name);
      if (!english) return [];
      const tooltips: Record<string, string | undefined> = {
        options: italian.options,
        out: italian.out,
        ...italian.parameters,
      };
      return {
        name,
        family: FAMILIES[family as keyof typeof HELP_BY_FAMILY],
        description: { en: english.description, it: italian.description },
        parameters: english.parameters.map(({ name, optional, description }) => ({
          name,
          optional: Boolean(optional),
          description: { en: description, it: tooltips[name] ?? description },
        })),
        results: resultsOf(name),
        example: italian.example,
      };
    }),
  );
}

const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const both = (...texts: Text[]): string => texts.map(({ en, it }) => `${en} ${it}`).join(" ");

/** The entries that hold every word, in either language: matches by name first, then by description, then the rest. */
export function search(entries: readonly FunctionEntry[], query: string): FunctionEntry[] {
  const words = plain(query).split(/[\s=(]+/);
  const rank = ({ name, description, family, parameters, results }: FunctionEntry): number => {
    const details = [
      ...parameters.map((parameter) => `${parameter.name} ${both(parameter.description)}`),
      ...results.map((result) => `${result.symbol} ${both(result.description)}`),
    ];
    const layers = [name, both(description), both(family), details.join(" ")].map(plain);
    return layers.findIndex((_, i) =>
      words.every((word) => layers.slice(0, i + 1).some((text) => text.includes(word))),
    );
  };
  return entries
    .map((entry) => ({ entry, rank: rank(entry) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}
