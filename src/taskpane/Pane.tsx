import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo, useState } from "react";
import { COMMON, VIEWS } from "../locale/pane/common";
import { useLook } from "./context";
import { FunctionsView } from "./functions/FunctionsView";
import type { PaneHost } from "./host";
import { ReportView } from "./report/ReportView";
import { readForm } from "./section/model";
import { SectionView } from "./section/SectionView";
import { useForm } from "./section/use-form";
import { SelfTestView } from "./self-test/SelfTestView";
import { TableView } from "./table/TableView";
import { TemplatesView } from "./templates/TemplatesView";
import { Boundary } from "./ui/Boundary";
import { tabId, Tabs } from "./ui/Tabs";
import { ActionsContext, useWorkbookActions } from "./ui/workbook-actions";

type View = keyof typeof VIEWS;

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", height: "100%", position: "relative" },
  tabs: { backgroundColor: tokens.colorNeutralBackground3, borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  view: { flex: "1 1 0", minHeight: 0, overflowY: "auto", scrollbarWidth: "thin" },
  // Excel shows the name above the pane.
  unseen: { position: "absolute", width: "1px", height: "1px", margin: 0, overflow: "hidden", clipPath: "inset(50%)" },
});

export function Pane({ host }: { host: PaneHost }): ReactElement {
  const styles = useStyles();
  const { t, language } = useLook();
  const state = useForm(language);
  const model = useMemo(() => readForm(state.form, language), [state.form, language]);
  const [actions, status] = useWorkbookActions(host.workbook);
  // The view on show comes first. The others stay mounted, to keep a pasted table, a search or a result.
  const [opened, setOpened] = useState<View[]>(["section"]);
  const [shown] = opened;
  const show = useCallback(
    (_: string, view: string) => {
      setOpened((last) => [...new Set([view as View, ...last])]);
      actions.tell();
    },
    [actions],
  );
  // A hidden view is given nothing that changes as one types.
  const views: Record<View, ReactElement | false> = {
    section: <SectionView {...state} model={model} />,
    table: <TableView inHand={shown === "table" ? model.inHand : undefined} />,
    templates: <TemplatesView />,
    report: shown === "report" && <ReportView host={host} model={model} job={state.form.job} onEdit={state.edit} />,
    functions: <FunctionsView workbook={host.workbook} />,
    selfTest: <SelfTestView />,
  };
  return (
    <ActionsContext.Provider value={actions}>
      <main className={styles.pane}>
        <h1 className={styles.unseen}>{t(COMMON.product)}</h1>
        <div className={styles.tabs}>
          <Tabs name="view" label={COMMON.views} tabs={VIEWS} value={shown} onEdit={show} />
        </div>
        {(Object.keys(VIEWS) as View[])
          .filter((view) => opened.includes(view))
          .map((view) => (
            <div
              key={view}
              role="tabpanel"
              aria-labelledby={tabId("view", view)}
              hidden={view !== shown}
              className={styles.view}
            >
              <Boundary t={t} retryOn={shown}>
                {views[view]}
              </Boundary>
            </div>
          ))}
        {status}
      </main>
    </ActionsContext.Provider>
  );
}
