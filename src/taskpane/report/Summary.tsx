import type { ReactElement } from "react";
import { OVERALL } from "../../locale/report/checks";
import { CHAPTERS, COLUMNS } from "../../locale/report/document";
import { groupsOf, outcomeOf } from "../../report/verdicts";
import { useLook } from "../context";
import { ratioText } from "../format";
import { Mark } from "../section/VerdictStrip";
import { DataTable, Hint } from "../ui/layout";
import { Notice } from "../ui/Notice";
import type { Checked } from "./checks";

const TONES = { passes: "success", fails: "error", incomplete: "warning" } as const;

/** The report's first table, with the reason for each check that could not be made. */
export function Summary({ member, checks }: Checked): ReactElement {
  const { t, language } = useLook();
  const outcome = outcomeOf(checks);
  return (
    <>
      <DataTable caption={t(CHAPTERS.summary)}>
        <thead>
          <tr>
            <th scope="col">{t(COLUMNS.check)}</th>
            <th scope="col" data-number>
              η
            </th>
            <th scope="col">{t(COLUMNS.verdict)}</th>
          </tr>
        </thead>
        <tbody>
          {groupsOf(checks, member).map(({ name, governing, outcome, verdict, checks }) => (
            <tr key={name}>
              <td>
                {name}
                {governing && <Hint>{governing.load.label}</Hint>}
                {[...new Set(checks.map(({ ratio }) => ratio))].map(
                  (ratio) => typeof ratio === "string" && <Hint key={ratio}>{ratio}</Hint>,
                )}
              </td>
              <td data-number>{governing ? ratioText(governing.ratio, language) : "—"}</td>
              <td style={{ whiteSpace: "nowrap" }}>{outcome ? <Mark outcome={outcome} text={verdict} /> : verdict}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
      <Notice tone={TONES[outcome]}>{t(OVERALL[checks.length > 0 ? outcome : "none"])}</Notice>
    </>
  );
}
