import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseString } from "xml2js";
import { VERSION } from "../../src/version";
import { DIST, ROOT } from "../../tools/paths";

const ADDRESS = "https://localhost:3000/";
const PATH = join(DIST, "manifest.xml");

let root;
parseString(
  readFileSync(PATH, "utf8"),
  { explicitRoot: false, explicitChildren: true, preserveChildrenOrder: true },
  (error, parsed) => {
    if (error) throw error;
    root = parsed;
  },
);

const children = (node) => node.$$ ?? [];
const tagOf = (node) => node["#name"];
const descendants = (node) => children(node).flatMap((child) => [child, ...descendants(child)]);
const all = (tag, within = root) => descendants(within).filter((node) => tagOf(node) === tag);
const one = (tag, within) => all(tag, within)[0];
const valuesOf = (node) => [node.$.DefaultValue, ...children(node).map((override) => override.$.Value)];
const overridesOf = (node) => Object.fromEntries(children(node).map(({ $ }) => [$.Locale, $.Value]));

const resources = new Map(
  children(one("Resources")).flatMap((list) => children(list).map((node) => [node.$.id, { list: tagOf(list), node }])),
);
const references = descendants(root).filter((node) => node.$?.resid);
const resourceOf = (node) => resources.get(node.$.resid).node;
const sourceOf = (tag) => resourceOf(one("SourceLocation", one(tag)));
const fileOf = (url) => join(DIST, url.replace(ADDRESS, ""));

function sizeOfPng(url) {
  const png = readFileSync(fileOf(url));
  return [png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];
}

test("Microsoft's tool reads it as an Excel task pane add-in, with the id that workbooks remember", () => {
  const tool = join(ROOT, "node_modules/office-addin-manifest/cli.js");
  const info = execFileSync(process.execPath, [tool, "info", PATH], { encoding: "utf8" });
  expect(info).toContain("Id: 8662e328-ba60-4e10-953a-d5e77050e61b");
  expect(info).toContain("TaskPaneApp");
  expect(info).toContain("ReadWriteDocument");
}, 30_000);

test("its version is the package's", () => {
  expect(one("Version")._).toBe(`${VERSION}.0`);
});

test("its elements are in the order of the schema", () => {
  expect(children(root).map(tagOf).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
      "Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(children(one("Host", one("VersionOverrides"))).map(tagOf)).toEqual([
    "Runtimes",
    "AllFormFactors",
    "DesktopFormFactor",
  ]);
  expect(children(one("Resources")).map(tagOf)).toEqual(["bt:Images", "bt:Urls", "bt:ShortStrings", "bt:LongStrings"]);
});

test("every resid names a resource of the right kind, and every resource is used", () => {
  const lists = {
    Label: "bt:ShortStrings",
    Title: "bt:ShortStrings",
    Description: "bt:LongStrings",
    "bt:Image": "bt:Images",
  };
  for (const node of references) {
    expect([node.$.resid, resources.get(node.$.resid)?.list]).toEqual([node.$.resid, lists[tagOf(node)] ?? "bt:Urls"]);
  }
  expect(new Set(references.map((node) => node.$.resid))).toEqual(new Set(resources.keys()));
});

test("ids and texts are within the lengths of the schema", () => {
  const longerThan = (most, texts) => texts.filter((text) => text.length > most);
  expect(longerThan(32, [...resources.keys()])).toEqual([]);
  expect(longerThan(125, [one("DisplayName"), ...children(one("bt:ShortStrings"))].flatMap(valuesOf))).toEqual([]);
  expect(longerThan(250, [one("Description"), ...children(one("bt:LongStrings"))].flatMap(valuesOf))).toEqual([]);
});

test("every URL is a file of dist", () => {
  const values = descendants(root).flatMap(({ $ }) => [$?.DefaultValue, $?.Value]);
  const urls = values.filter((value) => value?.includes("://"));
  expect(urls).toContain(`${ADDRESS}functions.it.json`);
  expect(urls.filter((url) => !url.startsWith(ADDRESS) || !existsSync(fileOf(url)))).toEqual([]);
});

test("each icon is a PNG of its stated size", () => {
  for (const icon of all("Icon")) {
    expect(children(icon).map((image) => image.$.size)).toEqual(expect.arrayContaining(["16", "32", "80"]));
    for (const image of children(icon)) {
      expect(sizeOfPng(resourceOf(image).$.DefaultValue)).toEqual(["PNG", Number(image.$.size), Number(image.$.size)]);
    }
  }
  expect(sizeOfPng(one("IconUrl").$.DefaultValue)).toEqual(["PNG", 32, 32]);
  expect(sizeOfPng(one("HighResolutionIconUrl").$.DefaultValue)).toEqual(["PNG", 64, 64]);
});

test("the functions and the pane share one long-lived runtime", () => {
  expect(all("Runtime").map(({ $ }) => $)).toEqual([{ resid: "Taskpane.Url", lifetime: "long" }]);
  const pages = [sourceOf("Page"), sourceOf("Action"), resourceOf(one("FunctionFile"))];
  expect(pages.map(({ $ }) => $.id)).toEqual(["Taskpane.Url", "Taskpane.Url", "Taskpane.Url"]);
  expect(all("TaskpaneId")).toEqual([]);
  expect(all("Set").map(({ $ }) => $.Name)).toContain("SharedRuntime");
});

test("that runtime's page loads office.js from Microsoft, then the functions, then the pane", () => {
  const html = readFileSync(fileOf(sourceOf("Page").$.DefaultValue), "utf8");
  const scripts = [...html.matchAll(/<script[^>]* src="([^"]+)"/g)].map(([, source]) => source);
  expect(scripts).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    expect.stringMatching(/^functions\.js\?\w{8}$/),
    expect.stringMatching(/^pane\/taskpane\.\w{8}\.js$/),
  ]);
});

test("there is no namespace, since the function names carry their own", () => {
  expect(all("Namespace")).toEqual([]);
});

test("every text and the metadata have an Italian override", () => {
  for (const node of [one("DisplayName"), one("Description"), ...all("bt:String"), sourceOf("Metadata")]) {
    const italian = overridesOf(node)["it-IT"];
    expect(overridesOf(node)).toEqual({ "it-IT": expect.any(String), "it-CH": italian });
    expect(italian).not.toBe(node.$.DefaultValue);
  }
});
