import { type ReactElement, useMemo } from "react";
import { FORM_WORDS as WORDS } from "../../locale/pane/section";
import { useLook } from "../context";
import { Boundary } from "../ui/Boundary";
import { Code, Group } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { Page } from "../ui/Page";
import { BarFields } from "./BarFields";
import { allChecks } from "./checks";
import { Figures } from "./Figures";
import { LoadFields } from "./LoadFields";
import { MaterialFields } from "./MaterialFields";
import type { Model } from "./model";
import { SectionInsert } from "./SectionInsert";
import { PasteSection, ReadCellButton } from "./SectionText";
import { ShapeFields } from "./ShapeFields";
import type { FormState } from "./use-form";
import { VerdictStrip } from "./VerdictStrip";

/** Everything is computed in the render that shows the keystroke, so no result can lag behind its input. */
export function SectionView({ model, ...state }: FormState & { model: Model }): ReactElement {
  const { t, language } = useLook();
  const checks = useMemo(() => allChecks(model, language), [model, language]);
  const fields = { ...state, errors: model.errors };
  return (
    <Page
      head={
        <>
          <Boundary t={t} retryOn={model}>
            <Figures {...state} model={model} checks={checks} />
          </Boundary>
          <VerdictStrip model={model} checks={checks} />
        </>
      }
      foot={<SectionInsert form={state.form} model={model} />}
    >
      {state.trouble && <Notice tone="warning">{t(WORDS[state.trouble])}</Notice>}
      <ShapeFields {...fields} aside={<ReadCellButton change={state.change} />} />
      <BarFields {...fields} />
      <MaterialFields {...fields} />
      <LoadFields {...fields} checks={checks} />
      <Group title={t(WORDS.asText)}>
        {model.inHand && <Code>{model.inHand.text}</Code>}
        <PasteSection change={state.change} />
      </Group>
    </Page>
  );
}
