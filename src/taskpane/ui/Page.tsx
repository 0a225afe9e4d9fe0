import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

/** In a pane this short a fixed head would leave no room for the fields, so all of it scrolls. */
const SHORT = "@media (max-height: 540px)";

const useStyles = makeStyles({
  page: { display: "flex", flexDirection: "column", height: "100%" },
  upper: { display: "flex", flexDirection: "column", flexGrow: 1, minHeight: 0, [SHORT]: { overflowY: "auto" } },
  body: { overflowY: "auto", overflowX: "hidden", scrollbarWidth: "thin", [SHORT]: { flexShrink: 0 } },
  foot: { padding: "6px 12px", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

interface PageProps {
  readonly head?: ReactNode;
  readonly foot: ReactNode;
  readonly children: ReactNode;
}

/** A view whose middle scrolls between a head and a foot that stay in sight. */
export function Page({ head, foot, children }: PageProps): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.page}>
      <div className={styles.upper}>
        <div>{head}</div>
        <div className={styles.body}>{children}</div>
      </div>
      <div className={styles.foot}>{foot}</div>
    </div>
  );
}
