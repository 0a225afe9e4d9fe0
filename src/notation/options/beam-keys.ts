import { choice } from "../choice";

/** Options of beam design and detailing. */
export const BEAM_KEYS = {
  seismic: choice({ none: ["no", "nessuna"], A: ["CDA", 'CD"A"'], B: ["CDB", 'CD"B"'] }),
  zone: choice({ critical: ["critica"], span: ["campata"] }),
};
