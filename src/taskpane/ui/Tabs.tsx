import { makeStyles, Tab, TabList } from "@fluentui/react-components";
import { type KeyboardEvent, memo } from "react";
import type { Text } from "../../locale/language";
import { useLook } from "../context";
import type { OnEdit } from "./fields";

const useStyles = makeStyles({
  // Wraps rather than hides a tab, where the font is wide.
  list: { flexWrap: "wrap", justifyContent: "space-between", padding: "0 4px" },
  tab: { paddingLeft: "1px", paddingRight: "1px", flexGrow: 1, justifyContent: "center" },
});

interface TabsProps {
  readonly name: string;
  readonly label: Text;
  readonly tabs: Readonly<Record<string, Text>>;
  readonly value: string;
  readonly onEdit: OnEdit;
}

/** The id of a tab, by which its panel is labelled. */
export const tabId = (name: string, value: string): string => `${name}-${value}`;

/** Fluent's own arrow keys rely on focusable elements hidden from screen readers, which axe refuses. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>("[role=tab]")];
  const from = tabs.indexOf(event.target as HTMLElement);
  const to = { ArrowLeft: from - 1, ArrowRight: (from + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  tabs.at(to)?.focus();
}

export const Tabs = memo(function Tabs({ name, label, tabs, value, onEdit }: TabsProps) {
  const styles = useStyles();
  const { t } = useLook();
  return (
    <TabList
      size="small"
      className={styles.list}
      aria-label={t(label)}
      data-tabster={undefined}
      onKeyDown={moveFocus}
      reserveSelectedTabSpace={false}
      selectedValue={value}
      onTabSelect={(_, data) => onEdit(name, String(data.value))}
    >
      {Object.entries(tabs).map(([key, text]) => (
        <Tab key={key} id={tabId(name, key)} value={key} tabIndex={key === value ? 0 : -1} className={styles.tab}>
          {t(text)}
        </Tab>
      ))}
    </TabList>
  );
});
