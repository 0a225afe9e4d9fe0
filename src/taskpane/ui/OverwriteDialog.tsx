import {
  Button,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogTitle,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useId, useRef } from "react";
import { COMMON } from "../../locale/pane/common";
import { useLook } from "../context";

const useStyles = makeStyles({
  surface: {
    maxWidth: "min(360px, 100% - 64px)",
    padding: "20px",
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusXLarge,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow64,
    "::backdrop": { backgroundColor: "rgba(0, 0, 0, 0.4)" },
  },
});

export interface Question {
  readonly cells: string;
  readonly answer: (overwrite: boolean) => void;
}

/**
 * office.js makes `confirm` throw. Fluent's parts stand in the browser's own dialog, since Fluent's focus trap leaves
 * hidden focusable elements in the page. Cancel comes first, so it has the focus.
 */
export function OverwriteDialog({ cells, answer }: Question): ReactElement {
  const { t } = useLook();
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      role="alertdialog"
      aria-labelledby={`${id}title`}
      aria-describedby={`${id}question`}
      className={useStyles().surface}
      onClose={({ currentTarget }) => answer(currentTarget.returnValue === "overwrite")}
    >
      <DialogBody>
        <DialogTitle id={`${id}title`}>{t(COMMON.overwriteTitle)}</DialogTitle>
        <DialogContent id={`${id}question`}>{t(COMMON.overwriteQuestion, { cells })}</DialogContent>
        <DialogActions>
          <Button appearance="primary" onClick={() => dialog.current?.close()}>
            {t(COMMON.cancel)}
          </Button>
          <Button onClick={() => dialog.current?.close("overwrite")}>{t(COMMON.overwrite)}</Button>
        </DialogActions>
      </DialogBody>
    </dialog>
  );
}
