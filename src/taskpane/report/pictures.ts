import type { Figure, Pictures, Report } from "../../report/model";
import { LIGHT } from "../palette";

/** 384 dots to the inch on the page. */
const SHARPNESS = 4;

async function pngOf({ svg, width, height }: Figure): Promise<string> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: SHARPNESS * width,
    height: SHARPNESS * height,
  });
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The figures cannot be drawn here.");
  context.fillStyle = LIGHT.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL("image/png");
}

export async function picturesOf({ blocks }: Report): Promise<Pictures> {
  const figures = blocks.flatMap((block) => (block.kind === "figures" ? block.figures : []));
  return new Map(await Promise.all(figures.map(async (figure) => [figure, await pngOf(figure)] as const)));
}
