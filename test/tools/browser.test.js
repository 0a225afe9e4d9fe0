import { existsSync } from "node:fs";
import { join } from "node:path";
import { succeeds } from "../../tools/shell";
import { ensureBrowser, findBrowser } from "../../tools/test/browser";

jest.mock("node:fs", () => ({ ...jest.requireActual("node:fs"), existsSync: jest.fn() }));
jest.mock("playwright-core", () => ({ chromium: { executablePath: () => "downloaded-chromium" } }));
jest.mock("../../tools/shell");

let files;

beforeEach(() => {
  jest.resetAllMocks();
  jest.replaceProperty(process, "env", {});
  jest.spyOn(console, "log").mockImplementation(() => {});
  files = [];
  existsSync.mockImplementation((path) => files.includes(path));
});

afterEach(() => jest.restoreAllMocks());

test.each([
  [join("bin", "google-chrome"), { PATH: "bin" }],
  [join("Programs", "Microsoft/Edge/Application/msedge.exe"), { "PROGRAMFILES(X86)": "Programs" }],
  ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome", {}],
  ["mine", { CHROME_PATH: "mine" }],
])("%s is found", (path, env) => {
  files = [path, "downloaded-chromium"];
  expect(findBrowser(env)).toBe(path);
});

test("a CHROME_PATH that is wrong is an error, though there is another browser", () => {
  files = ["downloaded-chromium"];
  expect(() => findBrowser({ CHROME_PATH: "mine" })).toThrow("does not exist");
});

test("Chromium is installed where there is no browser, and only then", () => {
  succeeds.mockImplementation(() => files.push("downloaded-chromium"));
  ensureBrowser();
  ensureBrowser();
  expect(succeeds.mock.calls).toEqual([[expect.stringContaining("install chromium")]]);
});

test("an install that leaves no browser is an error", () => {
  succeeds.mockReturnValue(true);
  expect(ensureBrowser).toThrow("No browser could be installed");
});
