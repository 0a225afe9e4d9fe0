module.exports = {
  ...require("./jest.config.js"),
  testMatch: ["<rootDir>/test/browser/**/*.test.js"],
  testPathIgnorePatterns: [],
  testTimeout: 120_000,
  maxWorkers: 1,
};
