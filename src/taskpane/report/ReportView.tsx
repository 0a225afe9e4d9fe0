import type { ReactElement } from "react";
import { JOB_FIELDS, JOB_TITLE } from "../../locale/pane/job";
import { useLook } from "../context";
import type { PaneHost } from "../host";
import type { Form } from "../section/form";
import type { Model } from "../section/model";
import { type OnEdit, TextField } from "../ui/fields";
import { Group } from "../ui/layout";

export interface ReportViewProps {
  readonly host: PaneHost;
  /** The section and loads in hand. A report may be made only while its `errors` is empty. */
  readonly model: Model;
  readonly job: Form["job"];
  /** Takes a path such as `job.project`. */
  readonly onEdit: OnEdit;
}

export function ReportView({ job, onEdit }: ReportViewProps): ReactElement {
  const { t } = useLook();
  return (
    <Group title={t(JOB_TITLE)}>
      {(Object.keys(JOB_FIELDS) as (keyof typeof JOB_FIELDS)[]).map((name) => (
        <TextField key={name} name={`job.${name}`} label={t(JOB_FIELDS[name])} value={job[name]} onEdit={onEdit} />
      ))}
    </Group>
  );
}
