import { badInput } from "../core/actions/problems";
import type { Category } from "../core/codes/actions";
import { Problem } from "../core/problem";
import type { Cell } from "./cell";
import { type Dimension, FORCE, LINE_LOAD, MOMENT, STRESS } from "./dimensions";
import { readQuantity } from "./quantity";
import { keyword } from "./text";

/** Against text without spaces or accents. Letters take the subcategories of NTC Tab. 3.1.II. */
const CATEGORY_NAMES: Record<Category, RegExp> = {
  A: /^(a|residential|domestic|dwellings?|homes?|residenzial[ei]|(civile)?abitazion[ei])$/,
  B: /^(b[12]?|offices?|uffici|ufficio)$/,
  C: /^(c[1-5]?|crowds?|congregation|assembly|schools?|affollamento|scuol[ae])$/,
  D: /^(d[12]?|shops?|shopping|retail|commercial[ei]?|negozi|negozio)$/,
  E: /^(e[12]?|storage|industrial[ei]?|magazzin[io]|archivi|bibliotec(a|he))$/,
  F: /^(f|garages?|parking|carparks?|(auto)?rimess[ae]|parcheggi|parcheggio)$/,
  G: /^(g|heavyvehicles|veicolipesanti)$/,
  H: /^(h1?|roofs?|copertur[ae])$/,
  I: /^i$/,
  K: /^k$/,
  wind: /^(wind|vento)$/,
  snow: /^(snow|neve)((<=?|≤|upto|below|finoa|sotto)1000m?)?$/,
  snowHigh: /^(snow|neve)(high|alta|(>|above|over|oltre|sopra)1000m?)$/,
  thermal: /^(thermal|temperatur[ae]|termic[ao]|(variazioni)?termiche)$/,
};

export function readCategory(cell: Cell): Category {
  const name = keyword(String(cell)).replace(/^cat(egory|egoria)?/, "");
  const category = (Object.keys(CATEGORY_NAMES) as Category[]).find((key) => CATEGORY_NAMES[key].test(name));
  if (!category) throw badInput("notACategory");
  return category;
}

/** A load or an effect of any kind, in kN and m. A bare number has no `unit`. */
export interface Effect {
  readonly value: number;
  readonly unit?: string;
}

const AREA_LOAD: Dimension = { ...STRESS, unit: "kN/m²", size: 1e-3 };

export function readEffect(cell: Cell): Effect {
  const typedUnit = typeof cell === "string" && /[a-df-z]/i.test(cell);
  const readAs = (dimension: Dimension): Effect => ({
    value: readQuantity(cell, dimension) / dimension.size,
    unit: typedUnit ? dimension.unit : undefined,
  });
  for (const dimension of typedUnit ? [FORCE, MOMENT, AREA_LOAD] : []) {
    try {
      return readAs(dimension);
    } catch (error) {
      if (!(error instanceof Problem && error.code === "wrongUnit")) throw error;
    }
  }
  return readAs(LINE_LOAD);
}
