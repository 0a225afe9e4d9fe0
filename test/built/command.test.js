import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { VERSION } from "../../src/version";
import { DIST, ROOT } from "../../tools/paths";
import { get, makeCertificate, startCommand } from "../../tools/test/command";
import { useScratch } from "../support/scratch";

const BIN = join(ROOT, "bin/rc-excel.js");
const newFolder = useScratch();

jest.setTimeout(60_000);

const run = (args, cwd = newFolder()) => spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: "utf8" });

test("--help lists the commands, and --version is the package's", () => {
  expect(run(["--help"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/demo.*serve.*site/s) });
  expect(run(["--version"]).stdout.trim()).toBe(VERSION);
});

test.each([
  [[], "Usage: rc-excel"],
  [["sit"], "Did you mean site?"],
  [["site"], "missing required argument 'address'"],
  [["site", "http://example.com"], "not an HTTPS address"],
  [["demo", "--port", "80a"], "A port is from 0 to 65535"],
  [["serve", "--cert", "localhost.crt"], "both --cert and --key"],
  [["serve", "--cert", "none.crt", "--key", "none.key"], "none.crt"],
])("%j fails with a plain message and writes nothing", (args, message) => {
  const folder = newFolder();
  const { status, stderr } = run(args, folder);
  expect(status).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(readdirSync(folder)).toEqual([]);
});

test("site writes all of the add-in for its address, with no localhost left", () => {
  const folder = newFolder();
  expect(run(["site", "https://example.com/tools/rc", "."], folder).status).toBe(0);
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const files = readdirSync(folder, { recursive: true }).filter((name) => /\.\w+$/.test(name));
  expect(files).toEqual(expect.arrayContaining(["taskpane.html", "functions.js", "THIRD-PARTY-NOTICES.txt"]));
  expect(files).not.toContain("cli.js");
  expect(files.filter((name) => read(name).includes("localhost"))).toEqual([]);
  expect(read("manifest.xml")).toContain('"https://example.com/tools/rc/functions.it.json"');
  for (const metadata of ["functions.json", "functions.it.json"]) {
    expect(read(metadata)).toContain('"https://example.com/tools/rc/help.html#RC.AREA"');
  }
});

test("site --demo adds the browser spreadsheet", () => {
  const folder = newFolder();
  expect(run(["site", "https://example.com", "--demo"], folder).status).toBe(0);
  expect(readdirSync(join(folder, "rc-excel-site/demo"))).toContain("index.html");
});

describe("demo", () => {
  let server;
  beforeAll(async () => (server = await startCommand(BIN, ["demo", "--port", "0"])));
  afterAll(() => server?.close());

  test("serves the browser spreadsheet, and leads to it from the root", async () => {
    expect(server.address).toMatch(/^http:\/\/localhost:\d+\/demo\/$/);
    expect((await get(server.address, "/demo/")).body).toBe(readFileSync(join(DIST, "demo/index.html"), "utf8"));
    for (const path of ["/", "/demo"]) expect((await get(server.address, path)).headers.location).toBe("/demo/");
  });

  test.each(["/../package.json", "/%2e%2e/package.json", "/..%2fpackage.json", "/..\\package.json", "/%"])(
    "does not serve %s",
    async (path) => expect((await get(server.address, path)).status).toBe(404),
  );

  test("says so when its port is taken", () => {
    const { port } = new URL(server.address);
    expect(run(["demo", "--port", port])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${port} is in use`),
    });
  });
});

describe("serve", () => {
  let server, fetched;
  beforeAll(async () => {
    const { options, ca } = await makeCertificate(newFolder());
    server = await startCommand(BIN, ["serve", "--port", "0", ...options]);
    fetched = (path) => get(server.address, path, ca);
  });
  afterAll(() => server?.close());

  test("serves the pane over verified HTTPS, with the query that Excel adds", async () => {
    expect((await fetched("/taskpane.html?_host_Info=Excel$Win32")).body).toContain("office.js");
  });

  test.each(["/manifest.xml", "/functions.json", "/functions.it.json"])("gives %s for its own port", async (path) => {
    const { body, headers } = await fetched(path);
    expect(new Set(body.match(/https:\/\/localhost:\d+\//g))).toEqual(new Set([server.address]));
    expect(headers["access-control-allow-origin"]).toBe("*");
  });

  test("lets Office cache the icons, and not the code", async () => {
    expect((await fetched("/assets/icon-32.png")).headers["cache-control"]).toMatch(/^max-age/);
    expect((await fetched("/functions.js")).headers["cache-control"]).toBe("no-cache");
  });
});
