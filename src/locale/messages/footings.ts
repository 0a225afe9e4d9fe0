import type { FootingsProblem } from "../../core/footings/problems";
import type { Text } from "../language";

export const FOOTINGS_MESSAGES: Record<FootingsProblem, Text> = {
  soilUnit: {
    en: "above 1 it needs its unit, as in 2 kg/cm2, 200 kPa or 2 MPa.",
    it: "sopra 1 serve l'unità, come 2 kg/cm2, 200 kPa o 2 MPa.",
  },
  soilTooWeak: {
    en: "on this soil a rigid pad carries {most:kN} at most, beyond its own weight.",
    it: "su questo terreno un plinto rigido porta al più {most:kN}, oltre al proprio peso.",
  },
  padOverturns: {
    en: "the pad overturns or lifts. Make it larger.",
    it: "il plinto si ribalta o si solleva. Aumentarne le dimensioni.",
  },
  columnPulls: {
    en: "the column pulls on the pad, and this method needs compression. Check the sign.",
    it: "il pilastro è teso, e questo metodo richiede compressione. Controllare il segno.",
  },
  columnWiderThanPad: {
    en: "must be less than the pad's side, {side:mm}.",
    it: "deve essere minore del lato del plinto, {side:mm}.",
  },
  padTooThin: { en: "must exceed twice d1, which is {d1:mm}.", it: "deve superare il doppio di d1, che vale {d1:mm}." },
  slabTooThin: { en: "must be at least d, {d:mm}.", it: "deve essere almeno d, {d:mm}." },
  linksTooFarApart: { en: "must be 0.75·d at most, {most:mm}.", it: "deve essere al più 0,75·d, {most:mm}." },
  beyondPunchingSteel: {
    en: "no reinforcement carries more than {most:kN} here. Deepen the slab or widen the column.",
    it: "nessuna armatura porta qui più di {most:kN}. Aumentare lo spessore della soletta o il pilastro.",
  },
};
