import type { ReactElement } from "react";
import { EXPOSURE_CLASSES } from "../../core/codes/exposure";
import { STEEL_GRADES } from "../../core/materials/steel-grades";
import { CODES, FORM_WORDS as WORDS } from "../../locale/pane/section";
import { useLook } from "../context";
import { ChoiceField, TextField } from "../ui/fields";
import { Group, Row } from "../ui/layout";
import type { FormProps } from "./use-form";

const SUGGESTIONS = {
  concrete: ["C16/20", "C20/25", "C25/30", "C28/35", "C30/37", "C32/40", "C35/45", "C40/50", "C45/55", "C50/60"],
  steel: STEEL_GRADES.flatMap(({ name }) => name ?? []),
  exposure: [...EXPOSURE_CLASSES].sort(),
  stirrups: undefined,
  options: undefined,
};

export function MaterialFields({ form, errors, edit }: FormProps): ReactElement {
  const { t } = useLook();
  const field = (name: keyof typeof SUGGESTIONS, placeholder?: string): ReactElement => (
    <TextField
      name={name}
      label={t(WORDS[name])}
      value={form[name]}
      error={errors[name]}
      suggestions={SUGGESTIONS[name]}
      placeholder={placeholder}
      onEdit={edit}
    />
  );
  return (
    <Group title={t(WORDS.materials)}>
      <Row columns="3fr 3fr 4fr">
        {field("concrete")}
        {field("steel")}
        <ChoiceField name="code" label={t(WORDS.code)} choices={CODES} value={form.code} onEdit={edit} />
      </Row>
      <Row columns="3fr 3fr 4fr">
        {field("stirrups")}
        {field("exposure")}
        {field("options", t(WORDS.optionsExample))}
      </Row>
    </Group>
  );
}
