import { areaAt } from "./addresses";

export const planOf = (parts) => ({
  name: "Plan",
  cells: [],
  styles: [],
  dropDowns: [],
  highlights: [],
  charts: [],
  columnWidths: [],
  ...parts,
});

export function cellAt(address, content) {
  const { row, column } = areaAt(address);
  return { row, column, ...content };
}

/** A little of everything that a plan can hold, within A1:H12. Its formulas are right at any place. */
export const EVERYTHING = planOf({
  cells: [
    cellAt("A1", { text: "Title" }),
    cellAt("A2", { text: "C25/30" }),
    cellAt("B2", { number: 1.25 }),
    cellAt("A4", { formula: "=RC.AREA({200;400;600})", spill: { rows: 3, columns: 1 } }),
    cellAt("B4", { formula: '=RC.CONCRETE({20;30;40},,"fcm")', spill: { rows: 3, columns: 1 } }),
  ],
  styles: [
    { area: areaAt("A1:C1"), style: { merge: true, wrap: true, bold: true, fontSize: 14, align: "center" } },
    { area: areaAt("A2:B2"), style: { italic: true, color: "#0000FF", fill: "#FFF8E1", numberFormat: "0.0" } },
    { area: areaAt("A4:B6"), style: { numberFormat: "0.00", border: { sides: "all", color: "#808080" } } },
    { area: areaAt("A7:B8"), style: { border: { sides: "bottom", color: "#111111" } } },
  ],
  dropDowns: [{ area: areaAt("A2"), choices: ["C25/30", "C30/37"] }],
  highlights: [{ area: areaAt("B4:B6"), formula: "=TRUE", color: "#0E700E", fill: "#DFF6DD" }],
  charts: [
    {
      title: "Strength",
      xTitle: "As",
      yTitle: "fcm",
      area: areaAt("D1:H12"),
      yDownwards: true,
      bounds: { x: [0, 800], y: [0, 60] },
      series: [
        { name: "line", x: areaAt("A4:A6"), y: areaAt("B4:B6"), color: "#0F6CBD", line: "dashed", marker: "none" },
        { name: "point", x: areaAt("A5"), y: areaAt("B5"), color: "#C50F1F", line: "none", marker: "diamond" },
      ],
    },
  ],
  columnWidths: [90, 60],
  rowHeights: { 0: 30 },
  print: { area: areaAt("A1:H12"), landscape: true, breaksAbove: [8] },
});
