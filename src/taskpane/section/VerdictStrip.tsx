import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled, DismissCircle16Filled, QuestionCircle16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { CHECKS, VERDICT_WORDS as WORDS } from "../../locale/pane/results";
import { type Look, useLook } from "../context";
import { ratioText } from "../format";
import { type Check, type Verdict, verdictOf } from "./checks";
import type { Model } from "./model";

const useStyles = makeStyles({
  strip: {
    display: "flex",
    alignItems: "center",
    gap: "6px",
    minHeight: "20px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    padding: "4px 12px",
    backgroundColor: tokens.colorNeutralBackground3,
    "&[data-verdict=passes]": { backgroundColor: tokens.colorStatusSuccessBackground1 },
    "&[data-verdict=fails]": { backgroundColor: tokens.colorStatusDangerBackground1 },
  },
  detail: { minWidth: 0, "& div": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" } },
  mark: { display: "flex", alignItems: "center", gap: "4px", flexShrink: 0 },
  passes: { "& svg, & b": { color: tokens.colorStatusSuccessForeground1 } },
  fails: { "& svg, & b": { color: tokens.colorStatusDangerForeground1 } },
});

const ICONS = {
  passes: <CheckmarkCircle16Filled />,
  fails: <DismissCircle16Filled />,
  incomplete: <QuestionCircle16Regular />,
  none: <QuestionCircle16Regular />,
};

export function Mark({
  outcome,
  text,
  after,
}: {
  outcome: Verdict["outcome"];
  text: string;
  after?: string;
}): ReactElement {
  const styles = useStyles();
  return (
    <span className={mergeClasses(styles.mark, (outcome === "passes" || outcome === "fails") && styles[outcome])}>
      {ICONS[outcome]}
      <b>{text}</b> {after}
    </span>
  );
}

function detailOf(verdict: Verdict, { t, language }: Look): string {
  if (verdict.outcome === "none") return t(WORDS.noLoads);
  const facts = { label: verdict.check.load.label, check: t(CHECKS[verdict.check.kind]) };
  if (verdict.outcome === "incomplete") return t(WORDS.notChecked, facts);
  return t(WORDS.governing, { ...facts, ratio: ratioText(verdict.check.ratio, language) });
}

/** The verdict over all the loads. There is none while any field is wrong. */
export function VerdictStrip({ model, checks }: { model: Model; checks: readonly Check[] }): ReactElement {
  const styles = useStyles();
  const look = useLook();
  const sound = Object.keys(model.errors).length === 0;
  const method = model.inHand?.options.method ?? "uls";
  const verdict = verdictOf(sound ? checks : []);
  return (
    <div role="status" aria-label={look.t(WORDS.verdict)} className={styles.strip} data-verdict={verdict.outcome}>
      <Mark outcome={verdict.outcome} text={look.t(WORDS[verdict.outcome])} />
      <div className={styles.detail}>
        <div>{sound ? detailOf(verdict, look) : look.t(WORDS.mendFields)}</div>
        {method !== "uls" && <div>method={method}</div>}
      </div>
    </div>
  );
}
