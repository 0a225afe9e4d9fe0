const { createHash } = require("node:crypto");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");

const declarationsFolder = join(__dirname, "src", "functions", "declarations");
const declarations = readdirSync(declarationsFolder).map((file) => join(declarationsFolder, file));
// One entry module lets webpack join all the code in one scope, which is smaller and faster than one entry a file.
const importsOfDeclarations = declarations.map((file) => `import ${JSON.stringify(file)};`).join("");

const common = {
  mode: "production",
  context: __dirname,
  target: ["web", "es2020"],
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  performance: false,
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: "swc-loader",
        options: {
          minify: false,
          // As tsc does for this target: plain assignments keep constructors fast.
          jsc: { target: "es2020", transform: { useDefineForClassFields: false, react: { runtime: "automatic" } } },
        },
      },
    ],
  },
};

/** One file that needs nothing but the `CustomFunctions` global. */
const functions = {
  ...common,
  name: "functions",
  entry: { functions: `data:text/javascript,${encodeURIComponent(importsOfDeclarations)}` },
  output: { path: join(__dirname, "dist"), asyncChunks: false },
  plugins: [new CustomFunctionsMetadataPlugin({ input: declarations, output: "functions.json" })],
  optimization: {
    minimizer: [
      new MinimizerPlugin({
        test: /\.js$/,
        extractComments: false,
        terserOptions: {
          ecma: 2020,
          // Moving a function into its one caller would make a closure on every call.
          compress: { passes: 2, reduce_funcs: false },
          // Ø and ² must survive a web server that names the wrong charset.
          format: { ascii_only: true, comments: false },
        },
      }),
    ],
  },
};

/** In the script's URL, so that a browser never pairs a new pane with the functions it has cached. */
function functionsHash() {
  return createHash("sha256")
    .update(readFileSync(join(__dirname, "dist", "functions.js")))
    .digest("hex")
    .slice(0, 8);
}

function page(name) {
  return new HtmlPlugin({
    templateParameters: { functionsHash },
    cache: false,
    template: `src/taskpane/${name}.html`,
    filename: `${name}.html`,
    chunks: [name],
  });
}

const addin = {
  ...common,
  name: "addin",
  entry: { taskpane: "./src/taskpane/index.ts", help: "./src/taskpane/help-page.tsx" },
  output: { path: join(__dirname, "dist"), filename: "pane/[name].[contenthash:8].js" },
  cache: {
    type: "filesystem",
    cacheDirectory: join(__dirname, ".cache", "webpack"),
    buildDependencies: { config: [__filename] },
  },
  plugins: [page("taskpane"), page("help")],
  optimization: {
    minimizer: [
      new MinimizerPlugin({
        test: /\.js$/,
        minify: MinimizerPlugin.esbuildMinify,
        extractComments: false,
        terserOptions: { target: "es2020", legalComments: "eof" },
      }),
    ],
  },
};

module.exports = { functions, addin };
