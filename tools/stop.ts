import { MANIFEST } from "./paths";
import { hasDesktopExcel, unregister } from "./start/excel";
import { stop } from "./start/running";

export async function main(): Promise<void> {
  console.log(stop() ? "The server is stopped." : "No server was running.");
  if (hasDesktopExcel()) await unregister(MANIFEST);
}
