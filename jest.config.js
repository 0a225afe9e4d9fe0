const transform = {
  "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
};

module.exports = {
  roots: ["<rootDir>/src", "<rootDir>/test"],
  testMatch: ["<rootDir>/test/**/*.test.{js,ts,tsx}"],
  testPathIgnorePatterns: ["<rootDir>/test/browser/"],
  moduleNameMapper: { "^#function-metadata$": "<rootDir>/test/support/function-metadata.js" },
  transform,
};
