import { makeStyles, tokens } from "@fluentui/react-components";
import { memo, type ReactElement, useCallback } from "react";
import { COMBINATIONS, FORM_WORDS as WORDS } from "../../locale/pane/section";
import { useLook } from "../context";
import { AddButton, ChoiceField, type OnEdit, RemoveButton, TextField } from "../ui/fields";
import { Group, Hint, Row } from "../ui/layout";
import { useFocusAfterRender } from "../ui/use-focus";
import { CheckLine } from "./CheckLine";
import type { Check } from "./checks";
import { chosenIndex, type LoadRow, MOST_LOADS } from "./form";
import type { FormProps } from "./use-form";

const useStyles = makeStyles({
  load: {
    display: "flex",
    flexDirection: "column",
    gap: "3px",
    margin: "0 -12px",
    padding: "5px 12px 5px 9px",
    borderLeft: "3px solid transparent",
    "&[data-chosen=true]": {
      borderLeftColor: tokens.colorBrandStroke1,
      backgroundColor: tokens.colorNeutralBackground2,
    },
    "& input[type=radio]": { width: "16px", height: "24px", margin: 0, accentColor: tokens.colorBrandBackground },
  },
  checks: { minHeight: "16px" },
});

const FORCES = { N: "N (kN)", Mx: "Mx (kNm)", My: "My (kNm)", V: "V (kN)" };

type Force = keyof typeof FORCES;

interface RowProps extends Partial<Record<Force, string>> {
  readonly row: LoadRow;
  readonly index: number;
  readonly chosen: boolean;
  readonly onEdit: OnEdit;
  readonly onRemove: (index: number) => void;
}

/** The props named after the forces are their errors. */
const LoadRowFields = memo(function LoadRowFields({ row, index, chosen, onEdit, onRemove, ...errors }: RowProps) {
  const { t } = useLook();
  const inLoad = (field: string): string => t(WORDS.ofLoad, { field, number: index + 1 });
  const field = (name: keyof LoadRow, label: string): Parameters<typeof TextField>[0] => ({
    name: `loads.${index}.${name}`,
    fullLabel: inLoad(label),
    value: row[name],
    onEdit,
  });
  return (
    <>
      <Row columns="18px 1fr 128px 24px">
        <input
          type="radio"
          name="chosen"
          aria-label={inLoad(t(WORDS.show))}
          title={t(WORDS.show)}
          checked={chosen}
          onChange={() => onEdit("chosen", String(index))}
        />
        <TextField {...field("label", t(WORDS.label))} />
        <ChoiceField {...field("combination", t(WORDS.combination))} choices={COMBINATIONS} />
        <RemoveButton label={inLoad(t(WORDS.remove))} onClick={() => onRemove(index)} />
      </Row>
      <Row columns="repeat(4, 1fr)">
        {(Object.keys(FORCES) as Force[]).map((name) => (
          <TextField key={name} {...field(name, FORCES[name])} label={FORCES[name]} error={errors[name]} />
        ))}
      </Row>
    </>
  );
});

export function LoadFields({
  form,
  errors,
  edit,
  change,
  checks,
}: FormProps & { checks: readonly Check[] }): ReactElement {
  const styles = useStyles();
  const { t } = useLook();
  const focus = useFocusAfterRender();
  const count = form.loads.length;
  const add = useCallback(() => {
    const label = `${t(COMBINATIONS.uls)} ${count + 1}`;
    edit(`loads.${count}`, { label, combination: "uls", N: "", Mx: "", My: "", V: "" });
    edit("chosen", String(count));
    focus(`loads.${count}.N`);
  }, [edit, focus, t, count]);
  const remove = useCallback(
    (index: number) => {
      change((last) => {
        const chosen = chosenIndex(last);
        return {
          ...last,
          loads: last.loads.filter((_, i) => i !== index),
          chosen: String(chosen > index ? chosen - 1 : chosen),
        };
      });
      focus("addLoad");
    },
    [change, focus],
  );
  // The figures follow the load that is being typed.
  const editAndChoose = useCallback(
    (path: string, value: string) => {
      edit(path, value);
      if (path !== "chosen") edit("chosen", path.split(".")[1]);
    },
    [edit],
  );
  return (
    <Group
      title={t(WORDS.loads)}
      aside={
        <AddButton
          name="addLoad"
          label={t(WORDS.addLoad)}
          fullLabel={t(WORDS.addLoadInFull)}
          disabled={count >= MOST_LOADS}
          onClick={add}
        />
      }
    >
      <Hint>{t(WORDS.signs)}</Hint>
      <div>
        {form.loads.map((row, index) => {
          const chosen = index === chosenIndex(form);
          const [N, Mx, My, V] = Object.keys(FORCES).map((name) => errors[`loads.${index}.${name}`]);
          return (
            <div key={index} className={styles.load} data-load={index} data-chosen={chosen}>
              <LoadRowFields {...{ row, index, chosen, N, Mx, My, V }} onEdit={editAndChoose} onRemove={remove} />
              <div className={styles.checks}>
                {checks
                  .filter(({ load }) => load.index === index)
                  .map((check) => (
                    <CheckLine key={check.kind} check={check} />
                  ))}
              </div>
            </div>
          );
        })}
      </div>
    </Group>
  );
}
