import { type Block, hasHeader, type Report, type Rich } from "../model";
import { flat } from "../text";

/** Bars part the cells and open the row: with tabs, a spreadsheet would take a pasted `=A1` for a formula. */
function row(cells: readonly (readonly Rich[])[]): string {
  return `| ${cells.map((lines) => lines.map((line) => flat(line).trim()).join(" ")).join(" | ")} |`;
}

function linesOf(block: Block): string[] {
  switch (block.kind) {
    case "heading":
      return [block.text];
    case "list":
      return block.items.map((item) => `• ${flat(item)}`);
    case "table": {
      const rows = block.rows.map((cells) => row(cells.map(({ lines }) => lines)));
      return hasHeader(block) ? [row(block.columns.map(({ title }) => title)), ...rows] : rows;
    }
    case "figures":
      return block.figures.map(({ caption }) => `[${caption}]`);
    case "space":
      return ["…"];
    default:
      return [flat(block.text)];
  }
}

/** For the clipboard, where formatting is not taken. */
export function reportText({ title, software, blocks }: Report): string {
  return [[title, software], ...blocks.map(linesOf)].map((lines) => lines.join("\n")).join("\n\n");
}
