import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives a function that makes an empty folder. All are removed after the file's last test. */
export function useScratch() {
  const root = mkdtempSync(join(tmpdir(), "rc-excel-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return () => mkdtempSync(join(root, "folder-"));
}
