/** The worked beam: 300 by 600, with 2Ø14+2Ø16 (710 mm²) below and 2Ø14 (308 mm²) above. */
export const BEAM = [300, 600, "2Ø14+2Ø16", "2Ø14", 25, 450];
const STEEL_AREA = (Math.PI / 4) * (4 * 14 ** 2 + 2 * 16 ** 2);
/** All the bars at fyd, and the concrete at fcd, in kN. */
export const TENSION = (-STEEL_AREA * 450) / 1.15 / 1000;
export const squashLoad = (b) => (b * 600 * 0.85 * 25) / 1.5 / 1000 - TENSION;
