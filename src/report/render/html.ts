import {
  type Block,
  type Cell,
  type Column,
  type Figure,
  hasHeader,
  type Pictures,
  type Report,
  type Rich,
  sharesOf,
  type Table,
} from "../model";
import { FONT, GREY, HEADER_FILL, INK, OUTCOME_LOOKS, RULE, SIZES } from "./look";

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Styles are inline, since a style sheet does not survive every clipboard. */
function element(tag: string, content: string, style: string): string {
  return `<${tag} style="font-family:${FONT},sans-serif;${style}">${content}</${tag}>`;
}

function inline(rich: Rich): string {
  return rich
    .map(({ text, script, italic }) => {
      const tag = script ? script.slice(0, 3) : italic && "i";
      return tag ? `<${tag}>${escaped(text)}</${tag}>` : escaped(text);
    })
    .join("");
}

function outcomeStyle(outcome: Cell["outcome"]): string {
  if (!outcome) return "";
  const { color, fill } = OUTCOME_LOOKS[outcome];
  return `font-weight:bold;color:${color};background:${fill};`;
}

function grid(rows: string): string {
  return `<table width="100%" style="border-collapse:collapse;margin:0 0 8pt">${rows}</table>`;
}

function tableHtml(table: Table): string {
  const shares = sharesOf(table);
  // The number format keeps a spreadsheet from reading a pasted `=A1` as a formula.
  const look = ({ align }: Column, i: number): string =>
    `width:${Math.round(100 * shares[i])}%;padding:2pt 4pt;border-bottom:.5pt solid ${RULE};` +
    `text-align:${align ?? "left"};mso-number-format:'\\@';`;
  const header = table.columns.map((column, i) =>
    element(
      "th",
      column.title.map(inline).join("<br>"),
      `${look(column, i)}font-size:${SIZES.table}pt;color:${INK};background:${HEADER_FILL}`,
    ),
  );
  const cell = ({ lines, outcome }: Cell, i: number): string => {
    const column = table.columns[i];
    const size = column.small ? SIZES.small : SIZES.table;
    return element(
      "td",
      lines.map(inline).join(column.hanging ? "<br>&emsp;" : "<br>"),
      `${look(column, i)}font-size:${size}pt;${outcomeStyle(outcome)}`,
    );
  };
  const rows = table.rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("");
  return grid(`${hasHeader(table) ? `<thead><tr>${header.join("")}</tr></thead>` : ""}<tbody>${rows}</tbody>`);
}

function figureHtml(figure: Figure, pictures: Pictures): string {
  const { width, height } = figure;
  const caption = escaped(figure.caption);
  const image = `<img src="${pictures.get(figure)}" width="${width}" height="${height}" alt="${caption}">`;
  return element("td", `${image}<br>${caption}`, `text-align:center;font-size:${SIZES.small}pt;color:${GREY}`);
}

function blockHtml(block: Block, pictures: Pictures): string {
  const body = `font-size:${SIZES.body}pt;`;
  switch (block.kind) {
    case "heading":
      return element(
        `h${block.level}`,
        escaped(block.text),
        `font-size:${SIZES[`heading${block.level}`]}pt;color:${INK}`,
      );
    case "paragraph":
      return element("p", inline(block.text), body);
    case "note":
      return element("p", inline(block.text), `font-size:${SIZES.small}pt;color:${GREY}`);
    case "verdict":
      return element("p", inline(block.text), `${body}padding:3pt 4pt;${outcomeStyle(block.outcome)}`);
    case "list":
      return `<ul>${block.items.map((item) => element("li", inline(item), body)).join("")}</ul>`;
    case "table":
      return tableHtml(block);
    case "figures":
      return grid(`<tr>${block.figures.map((figure) => figureHtml(figure, pictures)).join("")}</tr>`);
    case "space":
      return grid(`<tr>${element("td", "&nbsp;", `height:${SIZES.space}pt;border:.5pt solid ${GREY}`)}</tr>`);
  }
}

/** For the clipboard. */
export function reportHtml({ language, title, software, blocks }: Report, pictures: Pictures): string {
  const parts = [
    element("p", escaped(title), `font-size:${SIZES.title}pt;font-weight:bold;color:${INK}`),
    blockHtml({ kind: "note", text: [{ text: software }] }, pictures),
    ...blocks.map((block) => blockHtml(block, pictures)),
  ];
  return `<html lang="${language}"><head><meta charset="utf-8"></head><body>${parts.join("\n")}</body></html>`;
}
