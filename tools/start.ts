import { Command } from "commander";
import { main as build } from "./build";
import { readPort } from "./cli/port";
import { serveAddin, serveDemo, type Serving } from "./cli/servers";
import { DIST, MANIFEST } from "./paths";
import { hasDesktopExcel, sideload } from "./start/excel";
import { untilStopped } from "./start/running";

async function startInExcel(): Promise<Serving | undefined> {
  let server: Serving | undefined;
  try {
    server = await serveAddin(DIST);
    await sideload(MANIFEST);
    console.log(`\nExcel is opening with the add-in, which it loads from ${server.address}`);
    return server;
  } catch (error) {
    server?.close();
    console.error(`\nThe add-in could not be loaded into Excel; docs/install.md has other ways.`);
    console.error((error as Error).message);
    return undefined;
  }
}

async function startInBrowser(port: number | undefined): Promise<Serving> {
  const server = await serveDemo(DIST, port);
  console.log(`\nThe browser spreadsheet is at ${server.address}`);
  return server;
}

export async function main(args: string[]): Promise<void> {
  const { browser, port } = new Command("npm start --")
    .option("--browser", "serve the browser spreadsheet even where there is Excel")
    .option("--port <number>", "the port of the browser spreadsheet", readPort)
    .parse(args, { from: "user" })
    .opts<{ browser?: true; port?: number }>();
  await build([]);
  const inExcel = !browser && hasDesktopExcel() ? await startInExcel() : undefined;
  const server = inExcel ?? (await startInBrowser(port));
  console.log("Press Ctrl+C, or run `npm stop`, to stop.");
  await untilStopped();
  server.close();
}
