import { createRequire } from "node:module";
import { promisify } from "node:util";
import webpack, { type Configuration, type Module } from "webpack";

type Name = "functions" | "addin";

/** Webpack joins modules into one where it can. */
function filesOf(module: Module & { modules?: Module[] }): string[] {
  return module.modules?.flatMap(filesOf) ?? [module.nameForCondition() ?? ""];
}

/** Gives the source files that went into the bundles. */
export async function runWebpack(name: Name): Promise<string[]> {
  const configurations: Record<Name, Configuration> = createRequire(__filename)("../../webpack.config.js");
  const compiler = webpack(configurations[name]);
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (!stats || stats.hasErrors() || stats.hasWarnings()) throw new Error(stats?.toString("errors-warnings"));
  const { chunks, chunkGraph } = stats.compilation;
  return [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk)).flatMap(filesOf);
}
