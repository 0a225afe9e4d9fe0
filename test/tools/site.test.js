import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readAddress } from "../../tools/cli/address";
import { writeSite } from "../../tools/cli/site";
import { siteVersion } from "../../tools/cli/site-version";
import { useScratch } from "../support/scratch";

const ADDRESS = "https://example.com/rc/";
const newFolder = useScratch();

describe("an address", () => {
  test.each([
    ["https://example.com", "https://example.com/"],
    ["HTTPS://Example.com:8443/tools/rc", "https://example.com:8443/tools/rc/"],
    ["https://example.com/studio rossi/c.a.//", "https://example.com/studio%20rossi/c.a./"],
    ['https://example.com/"<a>', "https://example.com/%22%3Ca%3E/"],
  ])("%s is %s", (typed, address) => expect(readAddress(typed)).toBe(address));

  test.each([
    ["example.com", "not an HTTPS address"],
    ["http://example.com", "not an HTTPS address"],
    ["https://", "not an HTTPS address"],
    ["https://example.com/rc?x=1", "address of a folder"],
    ["https://example.com/#rc", "address of a folder"],
    ["https://user:secret@example.com", "address of a folder"],
    ["https://example.com/rc/taskpane.html", "address of a folder"],
    ["https://localhost:3000", "rc-excel serve"],
    ["https://127.0.0.1", "rc-excel serve"],
  ])("%s is refused", (typed, message) => expect(() => readAddress(typed)).toThrow(message));
});

describe("a site's version", () => {
  test.each([
    ["2027-03-09T01:00:01Z", undefined, "1.2027.309.1800"],
    ["2027-12-31T23:59:59Z", "1.2027.309.1800", "1.2027.1231.43199"],
    ["2028-01-01T00:00:00Z", "1.2027.1231.43199", "1.2028.101.0"],
    ["2027-03-09T01:00:01Z", "1.2027.309.1800", "1.2027.309.1801"],
    ["2020-01-01T00:00:00Z", "1.2027.309.1800", "1.2027.309.1801"],
  ])("at %s, after %s, is %s", (time, previous, version) =>
    expect(siteVersion(new Date(time), previous)).toBe(version),
  );
});

describe("writing a site", () => {
  let dist, folder;
  const read = (name) => readFileSync(join(folder, name), "utf8");

  beforeEach(() => {
    [dist, folder] = [newFolder(), newFolder()];
    mkdirSync(join(dist, "pane"));
    writeFileSync(join(dist, "manifest.xml"), '<Version>1.0.0.0</Version><Url v="https://localhost:3000/a.html"/>');
    for (const name of ["functions.json", "functions.it.json"])
      writeFileSync(join(dist, name), '"https://localhost:3000/"');
    writeFileSync(join(dist, "pane/old.js"), "old");
  });

  test("puts the address and the version in, escaped as each file needs", () => {
    const version = writeSite(dist, "https://example.com/a$&b/", folder);
    expect(read("manifest.xml")).toBe(`<Version>${version}</Version><Url v="https://example.com/a$&amp;b/a.html"/>`);
    expect(read("functions.it.json")).toBe('"https://example.com/a$&b/"');
  });

  test("again raises the version, drops its own stale files and keeps the user's", () => {
    writeFileSync(join(folder, "CNAME"), "example.com");
    const first = writeSite(dist, ADDRESS, folder);
    rmSync(join(dist, "pane/old.js"));
    writeFileSync(join(folder, "pane/mine.js"), "mine");
    const second = writeSite(dist, ADDRESS, folder);
    expect(second.localeCompare(first, "en", { numeric: true })).toBe(1);
    expect(read("manifest.xml")).toContain(second);
    expect(existsSync(join(folder, "pane/old.js"))).toBe(false);
    expect([read("CNAME"), read("pane/mine.js")]).toEqual(["example.com", "mine"]);
  });

  test.each(["manifest.xml", "rc-excel-site.json", "pane"])("writes nothing where the user has a file %s", (name) => {
    writeFileSync(join(folder, name), "mine");
    expect(() => writeSite(dist, ADDRESS, folder)).toThrow("Nothing was written");
    expect(readdirSync(folder)).toEqual([name]);
    expect(read(name)).toBe("mine");
  });

  test("writes nothing where the user has changed one of its files", () => {
    const version = writeSite(dist, ADDRESS, folder);
    writeFileSync(join(folder, "pane/old.js"), "mine");
    expect(() => writeSite(dist, ADDRESS, folder)).toThrow("pane/old.js");
    expect(read("pane/old.js")).toBe("mine");
    expect(read("manifest.xml")).toContain(version);
  });

  test("refuses a file as its folder, and a folder inside the build", () => {
    writeFileSync(join(folder, "file"), "mine");
    expect(() => writeSite(dist, ADDRESS, join(folder, "file"))).toThrow("not a folder");
    expect(() => writeSite(dist, ADDRESS, join(dist, "site"))).toThrow("outside");
  });
});
