import type { ReactElement } from "react";
import type { Text } from "../../locale/language";
import { DECIMAL_MARKS, SIGNS, TABLE_WORDS as WORDS } from "../../locale/pane/table";
import { useLook } from "../context";
import { ChoiceField, type OnEdit } from "../ui/fields";
import { DataTable, Group, Hint } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { type Answers, isChecked, type Reading, type Unread } from "./reading";

function Columns({ reading }: { reading: Reading }): ReactElement {
  const { t } = useLook();
  const { columns, labelColumns, ignoredColumns } = reading.table;
  return (
    <>
      <DataTable caption={reading.notes[0]}>
        <thead>
          <tr>
            {[WORDS.heading, WORDS.readAs, WORDS.unit].map((heading) => (
              <th key={heading.en}>{t(heading)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {labelColumns.length > 0 && (
            <tr>
              <td>{labelColumns.map(({ heading }) => heading).join(", ")}</td>
              <td colSpan={2}>{t(WORDS.label)}</td>
            </tr>
          )}
          {columns.map(({ force, heading, unit, unitAssumed }) => (
            <tr key={force}>
              <td>{heading}</td>
              <td>{isChecked(force) ? <b>{force}</b> : t(WORDS.unchecked, { force })}</td>
              <td style={{ whiteSpace: "nowrap" }}>{unitAssumed ? t(WORDS.assumed, { unit }) : unit}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
      {ignoredColumns.length > 0 && (
        <Hint>{t(WORDS.ignored, { headings: ignoredColumns.map(({ heading }) => heading).join(", ") })}</Hint>
      )}
    </>
  );
}

interface UnderstoodProps {
  readonly outcome: Reading | Unread;
  readonly answers: Answers;
  readonly onAnswer: OnEdit;
}

export function Understood({ outcome, answers, onAnswer }: UnderstoodProps): ReactElement {
  const { t } = useLook();
  const question = (name: keyof Answers, label: Text, choices: Record<string, Text>, value = ""): ReactElement => (
    <ChoiceField
      name={name}
      label={t(label)}
      choices={value ? choices : { "": WORDS.choose, ...choices }}
      value={value}
      onEdit={onAnswer}
    />
  );
  return (
    <Group title={t(WORDS.understood)}>
      {"advice" in outcome ? (
        <>
          <Notice tone="error">{outcome.advice}</Notice>
          {outcome.asksSign && question("tableSign", WORDS.sign, SIGNS)}
        </>
      ) : (
        <>
          <Columns reading={outcome} />
          {question("tableSign", WORDS.sign, SIGNS, outcome.table.axialSign)}
          <Hint>{t(WORDS.momentSigns)}</Hint>
          {(outcome.asksDecimal || answers.decimal) &&
            question("decimal", WORDS.decimal, DECIMAL_MARKS, answers.decimal)}
          {outcome.warnings.map((warning) => (
            <Notice key={warning} tone="warning">
              {warning}
            </Notice>
          ))}
        </>
      )}
    </Group>
  );
}
