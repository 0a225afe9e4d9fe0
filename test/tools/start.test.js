import { Server } from "node:net";
import * as servers from "../../tools/cli/servers";
import { main as start } from "../../tools/start";
import { hasDesktopExcel, sideload } from "../../tools/start/excel";
import { useScratch } from "../support/scratch";

jest.mock("../../tools/build", () => ({ main: jest.fn() }));
jest.mock("../../tools/start/excel");
jest.mock("../../tools/start/running");
jest.mock("../../tools/cli/servers");

const newFolder = useScratch();
const addin = { address: "https://localhost:3000/", close: jest.fn() };
const demo = { address: "http://localhost:3001/demo/", close: jest.fn() };
let printed;

beforeEach(() => {
  jest.resetAllMocks();
  printed = "";
  for (const method of ["log", "error"]) jest.spyOn(console, method).mockImplementation((line) => (printed += line));
  servers.serveAddin.mockResolvedValue(addin);
  servers.serveDemo.mockResolvedValue(demo);
});

test("with desktop Excel, npm start serves the add-in and sideloads the manifest", async () => {
  hasDesktopExcel.mockReturnValue(true);
  await start([]);
  expect(sideload).toHaveBeenCalledWith(expect.stringMatching(/manifest\.xml$/));
  expect(servers.serveDemo).not.toHaveBeenCalled();
  expect(addin.close).toHaveBeenCalled();
});

test.each([
  ["without Excel", false, []],
  ["with --browser", true, ["--browser"]],
])("%s it prints the address of the browser spreadsheet, and asks for no certificate", async (_, excel, args) => {
  hasDesktopExcel.mockReturnValue(excel);
  await start(args);
  expect(printed).toContain(demo.address);
  expect(servers.serveAddin).not.toHaveBeenCalled();
});

test("where sideloading fails it says why, and serves the browser spreadsheet", async () => {
  hasDesktopExcel.mockReturnValue(true);
  sideload.mockRejectedValue(new Error("Excel is too old."));
  await start([]);
  expect(printed).toMatch(/Excel is too old.*localhost:3001/s);
  expect(addin.close).toHaveBeenCalled();
});

test("a server listens on the loopback interface alone", async () => {
  const listen = jest.spyOn(Server.prototype, "listen");
  const { close } = await jest.requireActual("../../tools/cli/servers").serveDemo(newFolder(), 0);
  const { address } = listen.mock.contexts[0].address();
  close();
  expect(address).toBe("127.0.0.1");
});
