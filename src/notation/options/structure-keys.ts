import { choice } from "../choice";

/** Options of combinations, frames, footings and punching. */
export const STRUCTURE_KEYS = {
  combination: choice({
    uls: ["slu"],
    rare: ["rara", "characteristic", "caratteristica"],
    frequent: ["frequente"],
    qp: ["quasi-permanent", "quasi permanente"],
  }),
};
