import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { MANIFEST, ROOT } from "../../tools/paths";

/** The members of Excel's API that the add-in names, with the ExcelApi 1.x that Microsoft's typings give for each. */
function membersUsed() {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const files = fileNames.filter(
    (file) => /\bExcel\./.test(readFileSync(file, "utf8")) && file.includes("/src/taskpane/"),
  );
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const used = new Map();
  const visit = (node) => {
    if (ts.isIdentifier(node)) {
      const symbol = checker.getSymbolAtLocation(node);
      const comment = symbol?.declarations?.[0]?.jsDoc?.at(-1).getText();
      const minor = /\[Api set: ExcelApi 1\.(\d+)/.exec(comment)?.[1];
      if (minor) used.set(checker.getFullyQualifiedName(symbol), Number(minor));
    }
    ts.forEachChild(node, visit);
  };
  for (const file of files) visit(program.getSourceFile(file));
  return used;
}

test("the manifest asks for the oldest ExcelApi that has every member the pane uses", () => {
  const required = Number(/"ExcelApi" MinVersion="1\.(\d+)"/.exec(readFileSync(MANIFEST, "utf8"))[1]);
  const used = membersUsed();
  expect([...used].filter(([, minor]) => minor > required)).toEqual([]);
  expect(Math.max(...used.values())).toBe(required);
});
