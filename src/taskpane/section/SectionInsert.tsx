import { type ReactElement, useCallback, useState } from "react";
import { INSERTABLES, FORM_WORDS as WORDS } from "../../locale/pane/section";
import { contourPlan, curvaturePlan, type Destination, domainPlan, outlinePlan } from "../../sheets/inserts";
import type { SheetPlan } from "../../sheets/plan";
import { useLook } from "../context";
import { domainAngle, momentAngle } from "../plots/section-plots";
import { ChoiceField } from "../ui/fields";
import { InsertBar } from "../ui/InsertBar";
import { chosenIndex, type Form } from "./form";
import type { Model, SectionInHand } from "./model";

type Insertable = keyof typeof INSERTABLES;

/** An angle short enough for a cell to show. */
const toTheCell = (degrees: number): number => Number(degrees.toFixed(3));

/** The curves are of resistance, so the service loads stay out. */
function planOf(
  what: Insertable,
  inHand: SectionInHand,
  { loads }: Model,
  form: Form,
  destination: Destination,
): SheetPlan {
  const section = { ...inHand.input, loads: loads.filter(({ combination }) => combination === "uls") };
  const chosen = loads.find(({ index }) => index === chosenIndex(form));
  if (what === "domain")
    return domainPlan(section, destination, { allowable: form.allowable, angle: toTheCell(domainAngle(chosen)) });
  if (what === "contour") return contourPlan(section, destination, chosen?.N ?? 0);
  if (what === "curvature") return curvaturePlan(section, destination, chosen?.N ?? 0, toTheCell(momentAngle(chosen)));
  return outlinePlan(section, destination);
}

/** Offers the curve on show, until another is asked for. */
export function SectionInsert({ form, model }: { form: Form; model: Model }): ReactElement {
  const { t } = useLook();
  const { figure } = form;
  const [asked, setAsked] = useState<{ what: Insertable; figure: Form["figure"] }>();
  const ask = useCallback((_: string, what: string) => setAsked({ what: what as Insertable, figure }), [figure]);
  const onShow = figure === "contour" || figure === "curvature" ? figure : "domain";
  const what = asked?.figure === figure ? asked.what : onShow;
  const inHand = Object.keys(model.errors).length === 0 ? model.inHand : undefined;
  return (
    <InsertBar plan={inHand ? (destination) => planOf(what, inHand, model, form, destination) : t(WORDS.mendFirst)}>
      <ChoiceField name="what" fullLabel={t(WORDS.what)} choices={INSERTABLES} value={what} onEdit={ask} />
    </InsertBar>
  );
}
