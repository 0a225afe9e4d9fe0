import type { ReactElement, ReactNode } from "react";
import { evaluate, Refusal } from "../../functions/evaluate";
import { FUNCTION_WORDS as WORDS } from "../../locale/pane/functions";
import { type Look, useLook } from "../context";
import { Code, DataTable, Hint } from "../ui/layout";
import type { FunctionEntry } from "./entries";
import { exampleText, type Separators, signatureText, valueText } from "./formula-text";

function resultText(
  { name, example, parameters, results }: FunctionEntry,
  separators: Separators,
  { t }: Look,
): string {
  const cells = evaluate(name, ...example);
  if (cells.length > 1 || cells[0].length > 1) return t(WORDS.table, { rows: cells.length, columns: cells[0].length });
  const [[value]] = cells;
  if (value instanceof Refusal) return value.code;
  if (typeof value === "boolean") return t(value ? WORDS.yes : WORDS.no);
  if (typeof value === "string") return value;
  const out = example[parameters.findIndex((parameter) => parameter.name === "out")];
  const { unit } = results.find(({ symbol }) => symbol === out) ?? results[0];
  const rounded = Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4));
  return `${valueText(rounded, separators)} ${unit}`;
}

interface EntryDetailsProps {
  readonly entry: FunctionEntry;
  readonly separators: Separators;
  /** Stands under the example. */
  readonly children?: ReactNode;
}

export function EntryDetails({ entry, separators, children }: EntryDetailsProps): ReactElement {
  const look = useLook();
  const { t } = look;
  const { formula, ranges } = exampleText(entry.name, entry.example, separators);
  const hasOut = entry.parameters.some(({ name }) => name === "out");
  return (
    <>
      <Hint>{signatureText(entry, separators)}</Hint>
      <b>{t(WORDS.example)}</b>
      {ranges.map(({ address, rows }) => (
        <DataTable key={address} caption={address}>
          <tbody>
            {rows.map((row, i) => (
              <tr key={i}>
                {row.map((cell, j) => (
                  <td key={j}>{valueText(cell, separators)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </DataTable>
      ))}
      <Code>{formula}</Code>
      <span>→ {resultText(entry, separators, look)}</span>
      {children}
      <DataTable caption={t(WORDS.arguments)}>
        <tbody>
          {entry.parameters.map(({ name, optional, description }) => (
            <tr key={name}>
              <th scope="row">{optional ? `[${name}]` : name}</th>
              <td>{t(description)}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
      <DataTable caption={t(hasOut ? WORDS.results : WORDS.result)}>
        <tbody>
          {entry.results
            .filter(({ main }) => main || hasOut)
            .map(({ symbol, unit, description, main }) => (
              <tr key={symbol}>
                <th scope="row">{symbol}</th>
                <td>
                  {t(description)} {main && hasOut && <i>({t(WORDS.main)})</i>}
                </td>
                <td data-number>{unit}</td>
              </tr>
            ))}
        </tbody>
      </DataTable>
    </>
  );
}
