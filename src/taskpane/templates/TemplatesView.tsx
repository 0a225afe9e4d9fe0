import { Button } from "@fluentui/react-components";
import { memo } from "react";
import { COMMON } from "../../locale/pane/common";
import { TEMPLATE_WORDS as WORDS } from "../../locale/pane/templates";
import { TEMPLATES } from "../../sheets/templates";
import { useLook } from "../context";
import { Group, Hint } from "../ui/layout";
import { useActions } from "../ui/workbook-actions";

export const TemplatesView = memo(function TemplatesView() {
  const { t, language } = useLook();
  const { insert } = useActions();
  return (
    <>
      <div style={{ padding: "8px 12px 0" }}>
        <Hint>{t(WORDS.introduction)}</Hint>
      </div>
      {TEMPLATES.map(({ id, title, summary, plan }) => (
        <Group
          key={id}
          title={t(title)}
          aside={
            <Button
              size="small"
              aria-label={t(WORDS.insertNamed, { title: t(title) })}
              data-template={id}
              onClick={() => insert("sheet", () => plan(language))}
            >
              {t(COMMON.insert)}
            </Button>
          }
        >
          {t(summary)}
        </Group>
      ))}
    </>
  );
});
