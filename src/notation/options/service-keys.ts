import type { Support } from "../../core/codes/deflection";
import type { ServiceCombination } from "../../core/codes/service";
import { choice } from "../choice";
import { LENGTH } from "../dimensions";
import { readExposure } from "../exposure";
import { factor, quantity } from "./kinds";

export const SERVICE_SPELLINGS = {
  rare: ["rara", "characteristic", "caratteristica"],
  frequent: ["frequente"],
  qp: ["quasi-permanent", "quasi permanente"],
};

export const readServiceCombination = choice<ServiceCombination>(SERVICE_SPELLINGS);

/** Options of the service checks. */
export const SERVICE_KEYS = {
  n: factor(1, 50),
  nt: factor(0.1, 1),
  alphaE: factor(1, 50),
  kt: factor(0, 1),
  cover: quantity(LENGTH, 10, 500),
  spacing: quantity(LENGTH, 10, 5000),
  cracked: choice({ yes: ["si", "true", "vero"], auto: [] }),
  sls: readServiceCombination,
  exposure: readExposure,
  eAdd: quantity(LENGTH, 0, 5000),
  support: choice<Support>({
    simple: ["appoggiata", "appoggio"],
    fixed: ["incastrata", "incastro"],
    propped: ["incastro-appoggio"],
    cantilever: ["mensola", "sbalzo"],
  }),
  creep: factor(0, 6),
};
