import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { Refusal } from "../../functions/evaluate";
import { FIGURE_WORDS as WORDS } from "../../locale/pane/results";
import { FIGURES } from "../../locale/pane/section";
import { type Look, useLook } from "../context";
import { SectionDrawing } from "../drawing/SectionDrawing";
import { StateDiagram } from "../drawing/StateDiagram";
import { contourPlot, curvaturePlot, domainPlot, type PlotSubject } from "../plots/section-plots";
import { XYPlot } from "../plots/XYPlot";
import { tabId, Tabs } from "../ui/Tabs";
import { useWidth } from "../ui/use-width";
import type { Check } from "./checks";
import { sentence } from "./field-reader";
import { chosenIndex, type Form } from "./form";
import type { Model } from "./model";
import { stateNote, stateOf } from "./state";
import type { FormState } from "./use-form";

const HEIGHT = 196;

const useStyles = makeStyles({
  canvas: {
    position: "relative",
    display: "grid",
    placeItems: "center",
    height: `${HEIGHT}px`,
    margin: "4px 4px 0",
    overflow: "hidden",
    "&[data-stale=true] svg": { opacity: 0.35, filter: "grayscale(1)" },
  },
  message: { padding: "0 20px", textAlign: "center" },
  stale: {
    position: "absolute",
    top: 0,
    right: "8px",
    padding: "1px 8px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
    backgroundColor: tokens.colorStatusWarningBackground1,
  },
  caption: {
    display: "flex",
    justifyContent: "space-between",
    alignItems: "center",
    gap: "8px",
    minHeight: "24px",
    padding: "0 12px",
    color: tokens.colorNeutralForeground2,
    overflowWrap: "anywhere",
    "& label": { display: "flex", alignItems: "center", gap: "4px", flexShrink: 0 },
    "& input": { margin: 0, accentColor: tokens.colorBrandBackground },
  },
});

/** A figure with its caption, or the words that stand in its place. */
type Shown = { readonly picture: ReactNode; readonly note: string } | string;

function figureOf({ figure, allowable }: Form, subject: PlotSubject, width: number, look: Look): Shown {
  const { t, language, palette } = look;
  const canvas = { width, height: HEIGHT, palette, language };
  if (figure !== "section" && figure !== "state") {
    const plot = { domain: domainPlot, contour: contourPlot, curvature: curvaturePlot }[figure](
      subject,
      look,
      allowable,
    );
    return plot instanceof Refusal
      ? sentence(plot.advice)
      : { picture: <XYPlot {...plot} {...canvas} />, note: plot.note };
  }
  const { inHand, chosen } = subject;
  const answer = chosen && stateOf(inHand, chosen, language);
  const state = answer instanceof Refusal ? undefined : answer;
  const note = state && chosen ? stateNote(state, chosen, look) : "";
  if (figure === "section") {
    const title = t(WORDS.drawing, { text: inHand.text });
    return { picture: <SectionDrawing {...canvas} title={title} section={inHand.section} axis={state} />, note };
  }
  if (!state) return answer instanceof Refusal ? sentence(answer.advice) : t(WORDS.noLoad);
  return { picture: <StateDiagram {...canvas} title={t(WORDS.state)} section={inHand.section} state={state} />, note };
}

interface FiguresProps extends Pick<FormState, "form" | "edit"> {
  readonly model: Model;
  readonly checks: readonly Check[];
}

export function Figures({ form, edit, model, checks }: FiguresProps): ReactElement {
  const styles = useStyles();
  const look = useLook();
  const { t } = look;
  const [canvas, width] = useWidth();
  const index = chosenIndex(form);
  const chosen = model.loads.find((load) => load.index === index);
  const loadIsWrong = Object.keys(model.errors).some((path) => path.startsWith(`loads.${index}.`));

  // While a field is half typed the last sound figure stays, without the load points that would tell a verdict.
  const stale = !model.inHand || loadIsWrong;
  const last = useRef<Partial<PlotSubject>>({});
  useEffect(() => {
    if (!stale) last.current = { inHand: model.inHand, chosen };
  });
  const inHand = model.inHand ?? last.current.inHand;
  const subject = inHand && (stale ? { inHand, checks: [], chosen: last.current.chosen } : { inHand, checks, chosen });
  const shown = subject ? figureOf(form, subject, width, look) : t(WORDS.noSection);
  return (
    <>
      <Tabs name="figure" label={WORDS.figures} tabs={FIGURES} value={form.figure} onEdit={edit} />
      <div role="tabpanel" aria-labelledby={tabId("figure", form.figure)}>
        <div ref={canvas} className={styles.canvas} data-stale={stale}>
          {typeof shown === "string" ? <div className={styles.message}>{shown}</div> : shown.picture}
          {stale && subject && <div className={styles.stale}>{t(WORDS.stale)}</div>}
        </div>
        <div className={styles.caption}>
          <span data-note>{typeof shown === "string" || stale ? "" : shown.note}</span>
          {form.figure === "domain" && (
            <label>
              <input
                type="checkbox"
                checked={form.allowable}
                onChange={({ target }) => edit("allowable", target.checked)}
              />
              {t(WORDS.overlay)}
            </label>
          )}
        </div>
      </div>
    </>
  );
}
