import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** Holds the import directions of docs/architecture.md. */
function layer(folder, forbidden, extraPatterns = []) {
  const regex = `^(\\.\\./)+(${[...forbidden, "demo", "tools", "test"].join("|")})(/|$)`;
  const patterns = [{ regex, message: `src/${folder} may not import from there.` }, ...extraPatterns];
  return {
    files: [`src/${folder}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

const noPackages = { regex: "^[^.]", message: "The core has no dependencies." };
const typesOnly = {
  regex: "^(\\.\\./)+(core|notation|functions)/",
  allowTypeImports: true,
  message: "Import types only.",
};

export default typescript.config(
  { ignores: ["dist", "coverage", ".cache", "test-results"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: "error" } },
  {
    files: ["**/*.{js,mjs,cjs}"],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["{src,demo,tools}/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  {
    files: ["test/**"],
    languageOptions: { globals: { ...globals.jest, ...globals.browser, Office: "readonly", Excel: "readonly" } },
  },
  {
    files: ["{src/taskpane,demo}/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks, "office-addins": officeAddins },
    rules: {
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
    },
  },
  layer("core", ["notation", "locale", "functions", "sheets", "report", "taskpane"], [noPackages]),
  layer("notation", ["locale", "functions", "sheets", "report", "taskpane"]),
  layer("locale", ["sheets", "report", "taskpane"], [typesOnly]),
  layer("functions", ["sheets", "report", "taskpane"]),
  layer("sheets", ["functions", "taskpane"]),
  layer("report", ["taskpane"]),
  layer("taskpane", []),
);
