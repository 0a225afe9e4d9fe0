import { memo, type ReactElement, useCallback, useState } from "react";
import type { Text } from "../../locale/language";
import { PLACES, FORM_WORDS as WORDS } from "../../locale/pane/section";
import { useLook } from "../context";
import { AddButton, ChoiceField, LinesField, type OnEdit, RemoveButton, TextField } from "../ui/fields";
import { Buttons, Group, Hint, Row } from "../ui/layout";
import { useFocusAfterRender } from "../ui/use-focus";
import { type BarRow, MOST_BAR_ROWS, rowsName, withValue } from "./form";
import { DEFAULT_BAR_DEPTH, hasEdge } from "./read-geometry";
import type { FormProps } from "./use-form";

interface RowProps {
  readonly row: BarRow;
  readonly path: string;
  readonly index: number;
  readonly barsError?: string;
  readonly atError?: string;
  readonly edgeError?: string;
  readonly onEdit: OnEdit;
  readonly onRemove: (index: number) => void;
}

const BarRowFields = memo(function BarRowFields({ row, path, index, onEdit, onRemove, ...errors }: RowProps) {
  const { t } = useLook();
  const inRow = (field: Text): string => t(WORDS.ofRow, { field: t(field), number: index + 1 });
  const field = (name: keyof BarRow): Parameters<typeof TextField>[0] => ({
    name: `${path}.${index}.${name}`,
    label: index === 0 ? t(WORDS[name]) : undefined,
    fullLabel: inRow(WORDS[name]),
    value: row[name],
    onEdit,
  });
  const depth = String(DEFAULT_BAR_DEPTH);
  return (
    <Row columns="82px 1fr 37px 37px 24px">
      <ChoiceField {...field("place")} choices={PLACES} />
      <TextField {...field("bars")} error={errors.barsError} placeholder="nØ…" />
      <TextField {...field("at")} error={errors.atError} placeholder={depth} />
      {hasEdge(row.place) ? (
        <TextField {...field("edge")} error={errors.edgeError} placeholder={row.at || depth} />
      ) : (
        <span />
      )}
      <RemoveButton label={inRow(WORDS.remove)} onClick={() => onRemove(index)} />
    </Row>
  );
});

export function BarFields({ form, errors, edit, change }: FormProps): ReactElement {
  const { t } = useLook();
  const focus = useFocusAfterRender();
  const [pointsAsked, setPointsAsked] = useState(false);
  const showsPoints = pointsAsked || form.barPoints !== "";
  const path = rowsName(form.shape);
  const count = form[path].length;
  const add = useCallback(() => {
    edit(`${path}.${count}`, { place: path === "rows" ? "bottom" : "circle", bars: "", at: "", edge: "" });
    focus(`${path}.${count}.place`);
  }, [edit, focus, path, count]);
  const remove = useCallback(
    (index: number) => {
      change((last) =>
        withValue(
          last,
          path,
          last[path].filter((_, i) => i !== index),
        ),
      );
      focus("addRow");
    },
    [change, focus, path],
  );
  const editPoints = useCallback(
    (name: string, value: string) => {
      setPointsAsked(true);
      edit(name, value);
    },
    [edit],
  );
  const askPoints = useCallback(() => {
    setPointsAsked(true);
    focus("barPoints");
  }, [focus]);
  return (
    <Group
      title={t(WORDS.reinforcement)}
      aside={
        <Buttons>
          <AddButton
            name="addRow"
            label={t(WORDS.addRow)}
            fullLabel={t(WORDS.addRowInFull)}
            disabled={count >= MOST_BAR_ROWS}
            onClick={add}
          />
          {!showsPoints && <AddButton name="addPoints" label={t(WORDS.addPoints)} onClick={askPoints} />}
        </Buttons>
      }
    >
      {form[path].map((row, index) => (
        <BarRowFields
          key={index}
          {...{ row, path, index }}
          barsError={errors[`${path}.${index}.bars`]}
          atError={errors[`${path}.${index}.at`]}
          edgeError={errors[`${path}.${index}.edge`]}
          onEdit={edit}
          onRemove={remove}
        />
      ))}
      {count > 0 && (
        <Hint>
          {t(WORDS.barsHint)} {form[path].some(({ place }) => place === "sides") && t(WORDS.sidesHint)}
        </Hint>
      )}
      {showsPoints && (
        <LinesField
          name="barPoints"
          label={t(WORDS.barPoints)}
          placeholder="-110 -260 Ø16"
          rows={4}
          value={form.barPoints}
          error={errors.barPoints}
          onEdit={editPoints}
        />
      )}
      {showsPoints && form.shape !== "polygon" && <Hint>{t(WORDS.originHint)}</Hint>}
    </Group>
  );
}
