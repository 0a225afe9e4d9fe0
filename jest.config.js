const transform = {
  "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
};

module.exports = {
  testMatch: ["<rootDir>/test/**/*.test.{js,ts,tsx}"],
  testPathIgnorePatterns: ["<rootDir>/test/browser/"],
  transform,
};
