/** Colours of drawings and plots, as plain values so that an SVG stands alone outside the page. */
export interface Palette {
  readonly paper: string;
  readonly ink: string;
  readonly muted: string;
  readonly grid: string;
  readonly concrete: string;
  readonly compression: string;
  readonly tension: string;
  readonly pass: string;
  readonly fail: string;
}

export const LIGHT: Palette = {
  paper: "#ffffff",
  ink: "#242424",
  muted: "#616161",
  grid: "#e6e6e6",
  concrete: "#ececec",
  compression: "#0f6cbd",
  tension: "#a8480b",
  pass: "#0e700e",
  fail: "#c50f1f",
};

export const DARK: Palette = {
  paper: "#292929",
  ink: "#f0f0f0",
  muted: "#b3b3b3",
  grid: "#424242",
  concrete: "#474747",
  compression: "#62abf5",
  tension: "#f7a55c",
  pass: "#6fcf6f",
  fail: "#ff8a8f",
};

export const SVG_FONT = { fontFamily: "'Segoe UI', -apple-system, Arial, sans-serif", fontSize: 11 } as const;
