import type { ReactElement } from "react";
import { passes } from "../../core/utilisation";
import type { Language } from "../../locale/language";
import { CHECKS, VERDICT_WORDS } from "../../locale/pane/results";
import { useLook } from "../context";
import { fixed, ratioText } from "../format";
import { Hint } from "../ui/layout";
import type { Check } from "./checks";
import { Mark } from "./VerdictStrip";

/** MRd is at the load's own N, while the utilisation is taken along its ray. */
const FIGURES: Record<string, { symbol: string; decimals: number; unit: string }> = {
  MRd: { symbol: "MRd(N)", decimals: 1, unit: "kNm" },
  VRd: { symbol: "VRd", decimals: 1, unit: "kN" },
  VRdc: { symbol: "VRd,c", decimals: 1, unit: "kN" },
  sigmaC: { symbol: "σc", decimals: 1, unit: "MPa" },
  sigmaS: { symbol: "σs", decimals: 0, unit: "MPa" },
  wk: { symbol: "wk", decimals: 3, unit: "mm" },
};

function figuresText({ figures }: Check, language: Language): string {
  return Object.entries(figures)
    .flatMap(([out, value]) => {
      const { symbol, decimals, unit } = FIGURES[out];
      return typeof value === "number" ? `${symbol} ${fixed(value, decimals, language)} ${unit}` : [];
    })
    .join(" · ");
}

export function CheckLine({ check }: { check: Check }): ReactElement {
  const { t, language } = useLook();
  const { kind, ratio } = check;
  if (typeof ratio === "string") return <Hint>{`${t(CHECKS[kind])}: ${ratio}`}</Hint>;
  if (typeof ratio !== "number") {
    return (
      <Hint>{`${t(CHECKS[kind])}: ${ratio.reason === "needsExposure" ? t(VERDICT_WORDS.needsExposure) : ratio.advice}`}</Hint>
    );
  }
  const [outcome, relation] = passes(ratio) ? (["passes", "≤"] as const) : (["fails", ">"] as const);
  return (
    <div data-check={kind} style={{ display: "flex", flexWrap: "wrap", justifyContent: "space-between", columnGap: 6 }}>
      <Mark outcome={outcome} text={`${ratioText(ratio, language)} ${relation} 1`} after={t(CHECKS[kind])} />
      <Hint>{figuresText(check, language)}</Hint>
    </div>
  );
}
