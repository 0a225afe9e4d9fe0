import {
  Button,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogTitle,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, useEffect, useId, useRef } from "react";
import { COMMON } from "../../locale/pane/common";
import { useLook } from "../context";

const useStyles = makeStyles({
  backdrop: {
    position: "fixed",
    inset: 0,
    zIndex: 1,
    display: "grid",
    placeItems: "center",
    backgroundColor: "rgba(0, 0, 0, 0.4)",
  },
  surface: {
    maxWidth: "min(320px, 100% - 80px)",
    padding: "20px",
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusXLarge,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow64,
  },
});

export interface Question {
  readonly cells: string;
  readonly answer: (overwrite: boolean) => void;
}

/**
 * office.js makes `confirm` throw, `<dialog>` needs Safari 15.4, and Fluent's focus trap leaves hidden focusable
 * elements in the page. Cancel has the focus first, and it goes back afterwards to where it was.
 */
export function OverwriteDialog({ cells, answer }: Question): ReactElement {
  const { t } = useLook();
  const styles = useStyles();
  const id = useId();
  const cancel = useRef<HTMLButtonElement>(null);
  const overwrite = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const before = document.activeElement as HTMLElement | null;
    cancel.current?.focus();
    return () => before?.focus();
  }, []);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") answer(false);
    if (event.key !== "Tab") return;
    event.preventDefault();
    (event.target === cancel.current ? overwrite : cancel).current?.focus();
  };
  return (
    <div className={styles.backdrop} onKeyDown={onKeyDown} onMouseDown={(event) => event.preventDefault()}>
      <div
        role="alertdialog"
        aria-modal
        aria-labelledby={`${id}title`}
        aria-describedby={`${id}question`}
        className={styles.surface}
      >
        <DialogBody>
          <DialogTitle id={`${id}title`}>{t(COMMON.overwriteTitle)}</DialogTitle>
          <DialogContent id={`${id}question`}>{t(COMMON.overwriteQuestion, { cells })}</DialogContent>
          <DialogActions>
            <Button ref={cancel} appearance="primary" onClick={() => answer(false)}>
              {t(COMMON.cancel)}
            </Button>
            <Button ref={overwrite} onClick={() => answer(true)}>
              {t(COMMON.overwrite)}
            </Button>
          </DialogActions>
        </DialogBody>
      </div>
    </div>
  );
}
