import { type ReactElement, useMemo } from "react";
import { passes } from "../../core/utilisation";
import { TABLE_WORDS as WORDS } from "../../locale/pane/table";
import type { ForceRow } from "../../sheets/inserts";
import { useLook } from "../context";
import { fixed, ratioText } from "../format";
import { sentence } from "../section/field-reader";
import { Code, DataTable, Group } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { CHECKED_FORCES, checkRows } from "./reading";

const ROWS_SHOWN = 5;

/** The outcome, and the worst rows in our units and signs, before anything is written. */
export function Preview({ section, rows }: { section: string; rows: readonly ForceRow[] }): ReactElement {
  const { t, language } = useLook();
  const { rated, refusals } = useMemo(() => checkRows(section, rows, language), [section, rows, language]);
  const failing = rated.filter(({ ratio }) => !passes(ratio)).length;
  const open = rows.length - rated.length;
  const governing = rated[0] && { label: rated[0].label, ratio: ratioText(rated[0].ratio, language) };
  return (
    <Group title={t(WORDS.check)}>
      <Code>{section}</Code>
      {failing > 0 && <Notice tone="error">{t(WORDS.someFail, { count: failing, ...governing })}</Notice>}
      {open > 0 && (
        <Notice tone="warning">
          {t(WORDS.someOpen, { count: open, advice: sentence(refusals[0]?.advice ?? "") })}
        </Notice>
      )}
      {governing && failing + open === 0 && <Notice tone="success">{t(WORDS.allPass, governing)}</Notice>}
      {governing && (
        <DataTable caption={t(WORDS.worstRows)}>
          <thead>
            <tr>
              <th>{t(WORDS.name)}</th>
              {[...CHECKED_FORCES, t(WORDS.ratio)].map((heading) => (
                <th key={heading} data-number>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rated.slice(0, ROWS_SHOWN).map((row, i) => (
              <tr key={i}>
                <td>{row.label}</td>
                {CHECKED_FORCES.map((force) => (
                  <td key={force} data-number>
                    {fixed(Number(row[force]), 1, language)}
                  </td>
                ))}
                <td data-number>
                  <b>{ratioText(row.ratio, language)}</b>
                </td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </Group>
  );
}
