import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

/** The folders of the packages that `files` belong to. */
function packageFolders(files: readonly string[]): string[] {
  const folders = files.map((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll("\\", "/"))?.[0]);
  return [...new Set(folders)].filter((folder) => folder !== undefined);
}

function noticeOf(folder: string): string {
  const { name, version, license, author, repository } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, "utf8").trim());
  const credit = [author?.name ?? author, repository?.url ?? repository].filter(Boolean).join(", ");
  return [`Package: ${name}@${version}\nLicence: ${license}\nFrom: ${credit}`, ...texts].join("\n\n");
}

/** Writes the licence of each package that has a file among the `bundled`. */
export function writeNotices(folder: string, bundled: readonly string[]): void {
  const notices = [...new Set(packageFolders(bundled).map(noticeOf))].sort();
  const heading = "These packages are bundled in this part of RC for Excel, each under its own licence.";
  writeFileSync(`${folder}/${NOTICES_FILE}`, `${[heading, ...notices].join(`\n\n${"=".repeat(80)}\n`)}\n`);
}
