import { join, resolve } from "node:path";
import { Command } from "commander";
import { VERSION } from "../../src/version";
import { DIST } from "../paths";
import { DEVELOPMENT_ADDRESS, DEVELOPMENT_PORT, readAddress } from "./address";
import { readPort } from "./port";
import { type CertificateFiles, DEMO_PORT, serveAddin, serveDemo } from "./servers";
import { writeSite } from "./site";

const EXAMPLES = `
Examples:
  rc-excel demo
  rc-excel serve
  rc-excel site https://example.com/rc/ rc-site

Adding the manifest to Excel: ${join(DIST, "..", "docs", "install.md")}`;

async function demo({ port }: { port?: number }): Promise<void> {
  const { address } = await serveDemo(DIST, port);
  console.log(`The browser spreadsheet is at ${address}\nPress Ctrl+C to stop.`);
}

async function serve({ port, cert, key }: { port?: number } & Partial<CertificateFiles>): Promise<void> {
  const certificate = cert && key ? { cert, key } : undefined;
  if (!certificate && (cert ?? key) !== undefined) throw new Error("Give both --cert and --key, or neither.");
  const { address } = await serveAddin(DIST, port, certificate);
  const manifest = address === DEVELOPMENT_ADDRESS ? join(DIST, "manifest.xml") : `save ${address}manifest.xml`;
  console.log(`The add-in is at ${address}\nThe manifest to add to Excel: ${manifest}\nPress Ctrl+C to stop.`);
}

function site(typed: string, folder: string, options: { demo?: boolean }): void {
  const address = readAddress(typed);
  const version = writeSite(DIST, address, resolve(folder), options);
  console.log(`Wrote the site, with manifest version ${version}, in ${resolve(folder)}`);
  console.log(`1. Upload what is in it, so that ${address}help.html opens.`);
  console.log(`2. Add ${resolve(folder, "manifest.xml")} to Excel.`);
}

export async function main(argv: string[]): Promise<void> {
  const program = new Command("rc-excel")
    .description("RC for Excel: reinforced-concrete design as Excel formulas.")
    .version(VERSION)
    .showHelpAfterError()
    .addHelpText("after", EXAMPLES);
  program
    .command("demo")
    .description("try the functions and the pane in a browser spreadsheet, without Excel")
    .option("--port <number>", `the port (default: ${DEMO_PORT}, or any free one)`, readPort)
    .action(demo);
  program
    .command("serve")
    .description("serve the add-in over HTTPS, to sideload it in Excel on this computer")
    .option("--port <number>", `the port (default: ${DEVELOPMENT_PORT})`, readPort)
    .option(
      "--cert <file>",
      "your own certificate for localhost; otherwise one is made and the system asked to trust it",
    )
    .option("--key <file>", "the private key of --cert")
    .action(serve);
  program
    .command("site")
    .description("write the add-in and its manifest as a static site, for your web server")
    .argument("<address>", "the HTTPS address that the site will have, sub-path included")
    .argument("[folder]", "where to write it; no file of yours is overwritten", "rc-excel-site")
    .option("--demo", "add the browser spreadsheet, in the folder demo")
    .action(site);
  try {
    await program.parseAsync(argv);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
