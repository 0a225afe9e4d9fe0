import { Button } from "@fluentui/react-components";
import { TableCursor16Regular } from "@fluentui/react-icons";
import { memo, type ReactElement, useState } from "react";
import { FORM_WORDS as WORDS } from "../../locale/pane/section";
import { cellAddress } from "../../sheets/kit/address";
import { useLook } from "../context";
import { TextField } from "../ui/fields";
import { Buttons, Row } from "../ui/layout";
import { type Outcome, useActions } from "../ui/workbook-actions";
import { adviceOf } from "./field-reader";
import { exampleForm, type Form } from "./form";
import { fieldsOfSection, findSection } from "./read-back";
import type { FormState } from "./use-form";

type Props = Pick<FormState, "change">;

/** Sets some fields at once, and gives the message that offers to put them back. */
function useReplace({ change }: Props): (fields: Partial<Form>, message: string) => Outcome {
  const { tell } = useActions();
  return (fields, message) => {
    let before: Partial<Form> = {};
    change((last) => {
      before = Object.fromEntries(Object.entries(last).filter(([name]) => name in fields));
      return { ...last, ...fields };
    });
    const onUndo = (): void => {
      change((last) => ({ ...last, ...before }));
      tell();
    };
    return { tone: "success", children: message, onUndo };
  };
}

export const ReadCellButton = memo(function ReadCellButton(props: Props) {
  const { t, language } = useLook();
  const { run } = useActions();
  const replace = useReplace(props);
  const read = (): void =>
    run(async (workbook) => {
      const found = await findSection(workbook);
      if (!found) return { tone: "error", children: t(WORDS.noSectionFound) };
      const cell = cellAddress(found.place, "none");
      try {
        return replace(fieldsOfSection(found.text, language), t(WORDS.readFrom, { cell }));
      } catch (error) {
        return { tone: "error", children: `${cell}: ${adviceOf(error, language)}` };
      }
    });
  return (
    <Button
      size="small"
      appearance="subtle"
      icon={<TableCursor16Regular />}
      aria-label={t(WORDS.readCellInFull)}
      title={t(WORDS.readCellInFull)}
      onClick={read}
    >
      {t(WORDS.readCell)}
    </Button>
  );
});

export const PasteSection = memo(function PasteSection(props: Props): ReactElement {
  const { t, language } = useLook();
  const { tell } = useActions();
  const replace = useReplace(props);
  const [{ text, error }, setTyped] = useState<{ text: string; error?: string }>({ text: "" });
  const read = (): void => {
    try {
      tell(replace(fieldsOfSection(text, language), t(WORDS.readFromText)));
      setTyped({ text: "" });
    } catch (problem) {
      setTyped({ text, error: adviceOf(problem, language) });
    }
  };
  return (
    <>
      <div onKeyDown={({ key, target }) => key === "Enter" && target instanceof HTMLInputElement && read()}>
        <Row columns="1fr auto">
          <TextField
            name="sectionText"
            label={t(WORDS.pasteText)}
            value={text}
            error={error}
            onEdit={(_, text) => setTyped({ text })}
          />
          <Button size="small" onClick={read}>
            {t(WORDS.readText)}
          </Button>
        </Row>
      </div>
      <Buttons>
        <Button size="small" onClick={() => tell(replace(exampleForm(language), t(WORDS.restarted)))}>
          {t(WORDS.restart)}
        </Button>
      </Buttons>
    </>
  );
});
