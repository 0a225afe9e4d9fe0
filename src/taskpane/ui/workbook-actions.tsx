import { Spinner } from "@fluentui/react-components";
import { createContext, type ReactElement, useContext, useMemo, useRef, useState } from "react";
import { evaluate } from "../../functions/evaluate";
import { COMMON, FAULTS, type TARGETS } from "../../locale/pane/common";
import { cellAddress } from "../../sheets/kit/address";
import type { Destination } from "../../sheets/inserts/input";
import type { SheetPlan } from "../../sheets/plan";
import { type Translate, useLook } from "../context";
import { WorkbookError, workbookErrorOf, type WorkbookPort } from "../workbook/port";
import { Notice, type NoticeProps } from "./Notice";
import { OverwriteDialog, type Question } from "./OverwriteDialog";

export type Target = keyof typeof TARGETS;

export type Outcome = Omit<NoticeProps, "onClose">;

/** Every use of the workbook goes through here: one at a time, with its outcome told in one place. */
interface WorkbookActions {
  run(job: (workbook: WorkbookPort) => Promise<Outcome | undefined>): void;
  insert(target: Target, planFor: (destination: Destination) => SheetPlan): void;
  /** Shows an outcome that did not come from the workbook, or clears the last. */
  tell(outcome?: Outcome): void;
}

export const ActionsContext = createContext<WorkbookActions | undefined>(undefined);

export function useActions(): WorkbookActions {
  const actions = useContext(ActionsContext);
  if (!actions) throw new Error("There is no workbook here.");
  return actions;
}

function failureText(error: unknown, t: Translate): string {
  const { fault, detail, leftBehind } = workbookErrorOf(error);
  return leftBehind ? t(COMMON.leftBehind, { detail, place: leftBehind }) : t(FAULTS[fault], { detail });
}

/** The actions, which keep their identity, and the element that shows their progress, outcome and question. */
export function useWorkbookActions(workbook: WorkbookPort): [WorkbookActions, ReactElement] {
  const { t, language } = useLook();
  const [status, setStatus] = useState<Outcome | "busy">();
  const [question, setQuestion] = useState<Question>();
  const busy = useRef(false);

  const actions = useMemo((): WorkbookActions => {
    const run: WorkbookActions["run"] = (job) => {
      if (busy.current) return;
      busy.current = true;
      setStatus("busy");
      void job(workbook)
        .catch((error): Outcome => ({ tone: "error", children: failureText(error, t) }))
        .then((outcome) => {
          busy.current = false;
          setStatus(outcome);
        });
    };

    const mayOverwrite = async (cells: string): Promise<boolean> => {
      const overwrite = await new Promise<boolean>((answer) => setQuestion({ cells, answer }));
      setQuestion(undefined);
      return overwrite;
    };

    const insert: WorkbookActions["insert"] = (target, planFor) =>
      run(async () => {
        if (target === "sheet") {
          const sheet = await workbook.addSheet(planFor({ language, origin: { row: 0, column: 0 }, evaluate }));
          return { tone: "success", children: t(COMMON.onNewSheet, { sheet }) };
        }
        const place = await workbook.activeCell();
        const plan = planFor({ language, origin: place, evaluate });
        try {
          await workbook.insertAt(place, plan);
        } catch (error) {
          if (!(error instanceof WorkbookError && error.fault === "occupied")) throw error;
          if (!(await mayOverwrite(error.detail))) return undefined;
          await workbook.insertAt(place, plan, true);
        }
        return {
          tone: "success",
          children: t(COMMON.atSelection, { sheet: place.sheet, cell: cellAddress(place, "none") }),
        };
      });

    return { run, insert, tell: (outcome) => busy.current || setStatus(outcome) };
  }, [workbook, t, language]);

  const element = (
    <>
      <div role="status">
        {status === "busy"
          ? !question && <Spinner size="extra-tiny" label={t(COMMON.working)} style={{ padding: 6 }} />
          : status && <Notice {...status} onClose={() => setStatus(undefined)} />}
      </div>
      {question && <OverwriteDialog {...question} />}
    </>
  );
  return [actions, element];
}
