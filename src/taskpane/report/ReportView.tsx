import { type ReactElement, useMemo, useState } from "react";
import { JOB_FIELDS, JOB_TITLE } from "../../locale/pane/job";
import { FORM_WORDS } from "../../locale/pane/section";
import { DETAILS, VIEW_WORDS as WORDS } from "../../locale/report/view";
import { useLook } from "../context";
import type { PaneHost } from "../host";
import type { Form } from "../section/form";
import type { Model } from "../section/model";
import { ChoiceField, type OnEdit, TextField } from "../ui/fields";
import { Group, Hint, Row } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { Page } from "../ui/Page";
import { checkedOf } from "./checks";
import { ReportButtons } from "./ReportButtons";
import { Summary } from "./Summary";

interface ReportViewProps {
  readonly host: PaneHost;
  /** The section and loads in hand. A report may be made only while its `errors` is empty. */
  readonly model: Model;
  readonly job: Form["job"];
  /** Takes a path such as `job.project`. */
  readonly onEdit: OnEdit;
}

/** The same object while the section and loads are the same, so that typing the job does not make every check again. */
function useSteady(model: Model): Model {
  const key = JSON.stringify({ ...model, inHand: model.inHand?.text });
  const [held, hold] = useState({ key, model });
  if (held.key !== key) hold({ key, model });
  return held.model;
}

export function ReportView({ host, model, job, onEdit }: ReportViewProps): ReactElement {
  const { t, language } = useLook();
  const [detail, setDetail] = useState<keyof typeof DETAILS>("governing");
  const steady = useSteady(model);
  const checked = useMemo(() => checkedOf(steady, language), [steady, language]);
  const order = useMemo(() => checked && { checked, job, detail }, [checked, job, detail]);
  const field = (name: keyof typeof JOB_FIELDS): ReactElement => (
    <TextField name={`job.${name}`} label={t(JOB_FIELDS[name])} value={job[name]} onEdit={onEdit} />
  );
  return (
    <Page foot={<ReportButtons order={order} canDownload={host.canDownload} />}>
      <Group title={t(JOB_TITLE)}>
        {field("project")}
        <Row columns="2fr 1fr">
          {field("member")}
          {field("date")}
        </Row>
        <Row columns="1fr 1fr">
          {field("engineer")}
          {field("checker")}
        </Row>
      </Group>
      <Group title={t(WORDS.contents)}>
        <Hint>{t(WORDS.hint)}</Hint>
        <ChoiceField
          name="detail"
          label={t(WORDS.detail)}
          choices={DETAILS}
          value={detail}
          onEdit={(_, value) => setDetail(value as keyof typeof DETAILS)}
        />
        {checked ? <Summary {...checked} /> : <Notice tone="warning">{t(FORM_WORDS.mendSectionFirst)}</Notice>}
      </Group>
    </Page>
  );
}
