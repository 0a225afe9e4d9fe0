import { Input, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown12Regular, ChevronRight12Regular, Search16Regular } from "@fluentui/react-icons";
import { Fragment, type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { FUNCTION_WORDS as WORDS } from "../../locale/pane/functions";
import { useLook } from "../context";
import { Hint } from "../ui/layout";
import { type FunctionEntry, functionEntries, search } from "./entries";
import { EntryDetails } from "./EntryDetails";
import type { Separators } from "./formula-text";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: "6px", padding: "8px 12px" },
  family: {
    margin: 0,
    padding: "4px 12px",
    fontSize: "12px",
    fontWeight: tokens.fontWeightSemibold,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  entry: { borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
  opener: {
    display: "grid",
    gridTemplateColumns: "1fr auto",
    alignItems: "center",
    width: "100%",
    padding: "6px 12px",
    border: "none",
    font: "inherit",
    textAlign: "left",
    color: "inherit",
    backgroundColor: "transparent",
    cursor: "pointer",
    outlineOffset: "-2px",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
    "& b": { color: tokens.colorBrandForeground2, fontWeight: tokens.fontWeightSemibold },
  },
});

interface FunctionListProps {
  readonly separators: Separators;
  /** The name of an entry to open and bring into view. */
  readonly wanted?: string;
  readonly actionFor?: (entry: FunctionEntry) => ReactNode;
}

function Entry({ entry, separators, wanted, actionFor }: FunctionListProps & { entry: FunctionEntry }): ReactElement {
  const styles = useStyles();
  const { t } = useLook();
  const [open, setOpen] = useState(wanted === entry.name);
  const opener = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (wanted !== entry.name) return;
    opener.current?.focus();
    opener.current?.scrollIntoView();
  }, [wanted, entry.name]);
  return (
    <div className={styles.entry} data-function={entry.name}>
      <button ref={opener} className={styles.opener} aria-expanded={open} onClick={() => setOpen(!open)}>
        <b>{entry.name}</b>
        {open ? <ChevronDown12Regular /> : <ChevronRight12Regular />}
        <span>{t(entry.description)}</span>
      </button>
      {open && (
        <div className={styles.stack}>
          <EntryDetails entry={entry} separators={separators}>
            {actionFor?.(entry)}
          </EntryDetails>
        </div>
      )}
    </div>
  );
}

export function FunctionList(props: FunctionListProps): ReactElement {
  const styles = useStyles();
  const { t } = useLook();
  const [entries] = useState(functionEntries);
  const [query, setQuery] = useState("");
  const searching = query.trim() !== "";
  const shown = searching ? search(entries, query) : entries;
  return (
    <>
      <div className={styles.stack}>
        <Input
          type="search"
          aria-label={t(WORDS.search)}
          placeholder={t(WORDS.searchHint)}
          contentBefore={<Search16Regular />}
          value={query}
          onChange={(_, { value }) => setQuery(value)}
        />
        <div aria-live="polite">
          <Hint>
            {searching ? t(WORDS.found, { count: shown.length, total: entries.length }) : t(WORDS.conventions)}
          </Hint>
        </div>
      </div>
      {shown.map((entry, i) => (
        <Fragment key={entry.name}>
          {!searching && entry.family !== shown[i - 1]?.family && <h2 className={styles.family}>{t(entry.family)}</h2>}
          <Entry {...props} entry={entry} />
        </Fragment>
      ))}
    </>
  );
}
