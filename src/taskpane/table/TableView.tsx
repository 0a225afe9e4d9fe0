import { memo, type ReactElement, useMemo, useState } from "react";
import { FORM_WORDS } from "../../locale/pane/section";
import { TABLE_WORDS as WORDS } from "../../locale/pane/table";
import { forceTablePlan } from "../../sheets/inserts";
import { useLook } from "../context";
import type { SectionInHand } from "../section/model";
import { InsertBar } from "../ui/InsertBar";
import { Notice } from "../ui/Notice";
import { Page } from "../ui/Page";
import { Preview } from "./Preview";
import { type Answers, type Reading, readSource, type Source } from "./reading";
import { SourceFields } from "./SourceFields";
import { Understood } from "./Understood";

function TableInsert({ inHand, reading }: { inHand?: SectionInHand; reading?: Reading }): ReactElement {
  const { t } = useLook();
  if (!reading || !inHand) return <InsertBar plan={t(reading ? FORM_WORDS.mendSectionFirst : WORDS.noTable)} />;
  const { rows, notes, warnings } = reading;
  return <InsertBar plan={(to) => forceTablePlan({ ...inHand.input, loads: [] }, rows, to, [...notes, ...warnings])} />;
}

export const TableView = memo(function TableView({ inHand }: { inHand?: SectionInHand }) {
  const look = useLook();
  const { t } = look;
  // What was answered for one table is not carried over to the next.
  const [{ source, answers }, setState] = useState<{ source?: Source; answers: Answers }>({ answers: {} });
  const outcome = useMemo(() => source && readSource(source, answers, look), [source, answers, look]);
  const reading = outcome && "rows" in outcome ? outcome : undefined;
  const onAnswer = (name: string, value: string): void => setState({ source, answers: { ...answers, [name]: value } });
  return (
    <Page foot={<TableInsert inHand={inHand} reading={reading} />}>
      <SourceFields onSource={(source) => setState({ source, answers: {} })} />
      {outcome && <Understood outcome={outcome} answers={answers} onAnswer={onAnswer} />}
      {reading && inHand && <Preview section={inHand.text} rows={reading.rows} />}
      {reading && !inHand && <Notice tone="warning">{t(FORM_WORDS.mendSectionFirst)}</Notice>}
    </Page>
  );
});
