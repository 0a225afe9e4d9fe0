import { factor } from "./kinds";

/** Options of the service checks. */
export const SERVICE_KEYS = {
  n: factor(1, 50),
  nt: factor(0.1, 1),
};
