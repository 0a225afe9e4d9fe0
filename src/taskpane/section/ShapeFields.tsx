import type { ReactElement, ReactNode } from "react";
import { FORM_WORDS as WORDS, SHAPES, SIZES } from "../../locale/pane/section";
import { useLook } from "../context";
import { ChoiceField, FieldError, LinesField, TextField } from "../ui/fields";
import { Group, Hint, Row } from "../ui/layout";
import { SAME_AS, type SizeName, SIZES_OF_SHAPE } from "./form";
import type { FormProps } from "./use-form";

export function ShapeFields({ form, errors, edit, aside }: FormProps & { aside: ReactNode }): ReactElement {
  const { t } = useLook();
  const sizes: readonly SizeName[] = SIZES_OF_SHAPE[form.shape];
  const sizeField = (name: SizeName): ReactElement => {
    const twin = SAME_AS[name];
    return (
      <TextField
        key={name}
        name={name}
        label={t(SIZES[name === "b" && sizes.includes("flangeWidth") ? "web" : name])}
        value={form[name]}
        placeholder={twin && form[twin]}
        error={errors[name]}
        onEdit={edit}
      />
    );
  };
  return (
    <Group title={t(WORDS.geometry)} aside={aside}>
      <Row columns="7fr 6fr 6fr">
        <ChoiceField name="shape" label={t(WORDS.shape)} choices={SHAPES} value={form.shape} onEdit={edit} />
        {sizes.slice(0, 2).map(sizeField)}
      </Row>
      {sizes.length > 2 && <Row columns="1fr 1fr">{sizes.slice(2).map(sizeField)}</Row>}
      {form.shape === "polygon" && (
        <>
          <Row columns="1fr 1fr">
            {(["outline", "holes"] as const).map((name) => (
              <LinesField
                key={name}
                name={name}
                label={t(WORDS[name])}
                value={form[name]}
                error={errors[name]}
                onEdit={edit}
              />
            ))}
          </Row>
          <Hint>{t(WORDS.polygonHint)}</Hint>
        </>
      )}
      {errors.shape && <FieldError>{errors.shape}</FieldError>}
    </Group>
  );
}
