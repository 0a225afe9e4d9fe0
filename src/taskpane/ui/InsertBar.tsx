import { Button } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useCallback, useState } from "react";
import { COMMON, TARGETS } from "../../locale/pane/common";
import type { Destination } from "../../sheets/inserts/input";
import type { SheetPlan } from "../../sheets/plan";
import { useLook } from "../context";
import { ChoiceField } from "./fields";
import { Row } from "./layout";
import { type Target, useActions } from "./workbook-actions";

interface InsertBarProps {
  /** The maker of the plan, or why there can be none. */
  readonly plan: ((destination: Destination) => SheetPlan) | string;
  /** A choice of what to insert. */
  readonly children?: ReactNode;
}

export function InsertBar({ plan, children }: InsertBarProps): ReactElement {
  const { t } = useLook();
  const { insert, tell } = useActions();
  const [target, setTarget] = useState<Target>("sheet");
  const choose = useCallback((_: string, value: string) => setTarget(value as Target), []);
  return (
    <Row columns={children ? "8fr 7fr auto" : "1fr auto"}>
      {children}
      <ChoiceField name="where" fullLabel={t(COMMON.where)} choices={TARGETS} value={target} onEdit={choose} />
      <Button
        size="small"
        appearance="primary"
        onClick={() => (typeof plan === "string" ? tell({ tone: "error", children: plan }) : insert(target, plan))}
      >
        {t(COMMON.insert)}
      </Button>
    </Row>
  );
}
