import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled, ErrorCircle16Filled, Warning16Filled } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { COMMON } from "../../locale/pane/common";
import { useLook } from "../context";
import { RemoveButton } from "./fields";

const useStyles = makeStyles({
  notice: {
    display: "flex",
    alignItems: "center",
    gap: "6px",
    padding: "4px 8px",
    borderRadius: tokens.borderRadiusMedium,
    "& > svg": { flexShrink: 0 },
  },
  text: { flexGrow: 1, minWidth: 0, overflowWrap: "anywhere" },
  success: {
    backgroundColor: tokens.colorStatusSuccessBackground1,
    "& > svg": { color: tokens.colorStatusSuccessForeground1 },
  },
  warning: {
    backgroundColor: tokens.colorStatusWarningBackground1,
    "& > svg": { color: tokens.colorStatusWarningForeground1 },
  },
  error: {
    backgroundColor: tokens.colorStatusDangerBackground1,
    "& > svg": { color: tokens.colorStatusDangerForeground1 },
  },
});

const ICONS = { success: CheckmarkCircle16Filled, warning: Warning16Filled, error: ErrorCircle16Filled };

export interface NoticeProps {
  readonly tone: keyof typeof ICONS;
  readonly children: ReactNode;
  readonly onUndo?: () => void;
  readonly onClose?: () => void;
}

export function Notice({ tone, children, onUndo, onClose }: NoticeProps): ReactElement {
  const styles = useStyles();
  const { t } = useLook();
  const Icon = ICONS[tone];
  return (
    <div role={tone === "error" ? "alert" : undefined} className={mergeClasses(styles.notice, styles[tone])}>
      <Icon />
      <div className={styles.text}>{children}</div>
      {onUndo && (
        <Button size="small" onClick={onUndo}>
          {t(COMMON.undo)}
        </Button>
      )}
      {onClose && <RemoveButton label={t(COMMON.close)} onClick={onClose} />}
    </div>
  );
}
