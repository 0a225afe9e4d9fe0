import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { succeeds } from "../shell";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPLICATIONS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function within(folders: (string | undefined)[], files: string[]): string[] {
  return files.flatMap((file) => folders.flatMap((folder) => (folder ? [join(folder, file)] : [])));
}

/** The path of Chrome, Edge or Chromium. `CHROME_PATH` names one that is installed elsewhere. */
export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | undefined {
  if (env.CHROME_PATH) {
    if (!existsSync(env.CHROME_PATH)) throw new Error(`CHROME_PATH is ${env.CHROME_PATH}, which does not exist.`);
    return env.CHROME_PATH;
  }
  return [
    ...within((env.PATH ?? "").split(delimiter), COMMANDS),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...within([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], WINDOWS_PROGRAMS),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** Debian has Chromium as a package. Ubuntu's is a snap, which containers cannot run. */
function isRootOnDebian(): boolean {
  const release = "/etc/os-release";
  return process.getuid?.() === 0 && existsSync(release) && /^ID=debian$/m.test(readFileSync(release, "utf8"));
}

function installCommand(): string {
  if (isRootOnDebian()) return "apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium";
  return `playwright-core install chromium --no-shell${process.getuid?.() === 0 ? " --with-deps" : ""}`;
}

/** Installs Chromium where there is no browser, and throws where it cannot. */
export function ensureBrowser(): void {
  if (findBrowser()) return;
  const command = installCommand();
  console.log(`No Chrome, Edge or Chromium was found. Installing one: ${command}`);
  if (succeeds(command) && findBrowser()) return;
  throw new Error("No browser could be installed. Install Chrome, Edge or Chromium, or set CHROME_PATH to one.");
}
