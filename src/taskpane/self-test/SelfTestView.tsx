import { Button, Textarea } from "@fluentui/react-components";
import { memo, type ReactElement, useRef, useState } from "react";
import { SELF_TEST_WORDS as WORDS } from "../../locale/pane/self-test";
import { selfTestPlan, selfTestResult } from "../../sheets/self-test";
import { VERSION } from "../../version";
import { useLook } from "../context";
import { Bullets, Buttons, Group, Hint } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { useActions } from "../ui/workbook-actions";

function BugReport({ text }: { text: string }): ReactElement {
  const { t } = useLook();
  const { tell } = useActions();
  const box = useRef<HTMLTextAreaElement>(null);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      tell({ tone: "success", children: t(WORDS.copied) });
    } catch {
      box.current?.select();
      tell({ tone: "warning", children: t(WORDS.copyByHand) });
    }
  };
  return (
    <Group
      title={t(WORDS.report)}
      aside={
        <Button size="small" onClick={copy}>
          {t(WORDS.copy)}
        </Button>
      }
    >
      <Textarea ref={box} size="small" readOnly rows={10} aria-label={t(WORDS.report)} value={text} />
    </Group>
  );
}

export const SelfTestView = memo(function SelfTestView() {
  const { t, language } = useLook();
  const { run } = useActions();
  const [result, setResult] = useState<ReturnType<typeof selfTestResult>>();
  const start = (): void =>
    run(async (workbook) => {
      setResult(undefined);
      const { plan, area } = selfTestPlan(language);
      const values = await workbook.readComputed(await workbook.addSheet(plan), area);
      setResult(selfTestResult(values, await workbook.describe(), VERSION, language));
      return undefined;
    });
  return (
    <>
      <Group title={t(WORDS.title)}>
        {t(WORDS.introduction)}
        <Buttons>
          <Button size="small" appearance="primary" onClick={start}>
            {t(WORDS.run)}
          </Button>
          <Hint>{t(WORDS.version, { version: VERSION })}</Hint>
        </Buttons>
        <div aria-live="polite">
          {result && <Notice tone={result.passed ? "success" : "error"}>{result.summary}</Notice>}
        </div>
        {result && result.failures.length > 0 && <Bullets items={result.failures} />}
      </Group>
      {result && (
        <>
          <Group title={t(WORDS.byEye)}>
            <Bullets items={result.byEye} />
          </Group>
          <BugReport text={result.report} />
        </>
      )}
    </>
  );
});
