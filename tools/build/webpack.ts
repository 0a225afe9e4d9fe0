import { createRequire } from "node:module";
import { promisify } from "node:util";
import webpack, { type Configuration } from "webpack";

type Name = "functions" | "addin";

export async function runWebpack(name: Name): Promise<void> {
  const configurations: Record<Name, Configuration> = createRequire(__filename)("../../webpack.config.js");
  const compiler = webpack(configurations[name]);
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (!stats || stats.hasErrors() || stats.hasWarnings()) throw new Error(stats?.toString("errors-warnings"));
}
