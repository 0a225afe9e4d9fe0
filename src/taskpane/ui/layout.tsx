import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useId } from "react";

const useStyles = makeStyles({
  group: { display: "flex", flexDirection: "column", gap: "6px", padding: "8px 12px 10px" },
  ruled: { ":not(:last-child)": { borderBottom: `1px solid ${tokens.colorNeutralStroke3}` } },
  heading: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px", minHeight: "24px" },
  title: { margin: 0, fontSize: "13px", fontWeight: tokens.fontWeightSemibold },
  row: { display: "grid", gap: "2px 6px", alignItems: "end" },
  buttons: { display: "flex", flexWrap: "wrap", gap: "6px", alignItems: "center" },
  hint: { margin: 0, color: tokens.colorNeutralForeground3, overflowWrap: "anywhere" },
  list: { margin: 0, paddingLeft: "18px", overflowWrap: "anywhere" },
  code: {
    padding: "4px 6px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    whiteSpace: "pre-wrap",
    overflowWrap: "anywhere",
    userSelect: "all",
  },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& caption": { textAlign: "left", fontWeight: tokens.fontWeightSemibold, padding: "4px 0 2px" },
    "& th, & td": {
      padding: "2px 6px 2px 0",
      textAlign: "left",
      verticalAlign: "top",
      borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
    },
    "& th": { fontWeight: tokens.fontWeightSemibold },
    "& td": { overflowWrap: "anywhere" },
    "& [data-number]": { textAlign: "right", whiteSpace: "nowrap" },
  },
});

interface Parent {
  readonly children: ReactNode;
}

/** A titled part of a view, with room for a control beside the title. */
export function Group({ title, aside, children }: Parent & { title: string; aside?: ReactNode }): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className={mergeClasses(styles.group, styles.ruled)}>
      <div className={styles.heading}>
        <h2 id={id} className={styles.title}>
          {title}
        </h2>
        {aside}
      </div>
      {children}
    </div>
  );
}

/** Fields side by side. `columns` is a grid template. */
export function Row({ columns, children }: Parent & { columns: string }): ReactElement {
  return (
    <div className={useStyles().row} style={{ gridTemplateColumns: columns }}>
      {children}
    </div>
  );
}

export function Buttons({ children }: Parent): ReactElement {
  return <div className={useStyles().buttons}>{children}</div>;
}

export function Hint({ children }: Parent): ReactElement {
  return <p className={useStyles().hint}>{children}</p>;
}

export function Bullets({ items }: { items: readonly string[] }): ReactElement {
  return (
    <ul className={useStyles().list}>
      {items.map((item, i) => (
        <li key={i}>{item}</li>
      ))}
    </ul>
  );
}

/** A formula or a section text. One click selects it all. */
export function Code({ children }: Parent): ReactElement {
  return <code className={useStyles().code}>{children}</code>;
}

/** A cell marked `data-number` aligns right. */
export function DataTable({ caption, children }: Parent & { caption: string }): ReactElement {
  return (
    <table className={useStyles().table}>
      <caption>{caption}</caption>
      {children}
    </table>
  );
}
