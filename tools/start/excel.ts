import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const WINDOWS_KEY = "SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";

export function hasDesktopExcel(): boolean {
  if (process.platform === "win32") {
    return ["HKLM", "HKCU"].some((hive) => spawnSync("reg", ["query", `${hive}\\${WINDOWS_KEY}`]).status === 0);
  }
  const isIn = (folder: string): boolean => existsSync(join(folder, "Applications", "Microsoft Excel.app"));
  return process.platform === "darwin" && ["/", homedir()].some(isIn);
}

/** Registers the manifest and opens Excel on a workbook that shows the pane. */
export async function sideload(manifest: string): Promise<void> {
  const { AppType, startDebugging } = await import("office-addin-debugging");
  await startDebugging(manifest, { appType: AppType.Desktop, enableDebugging: false, enableLiveReload: false });
}

export async function unregister(manifest: string): Promise<void> {
  const { stopDebugging } = await import("office-addin-debugging");
  await stopDebugging(manifest);
}
