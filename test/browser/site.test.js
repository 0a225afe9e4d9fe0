import { join } from "node:path";
import { writeSite } from "../../tools/cli/site";
import { DIST } from "../../tools/paths";
import { useScratch } from "../support/scratch";
import { openExcel } from "./support/excel";
import { OFFICE_CDN, useBrowser } from "./support/harness";
import { openSpreadsheet } from "./support/spreadsheet";

const SUB_PATH = "tools/rc/";
const BEAM = [300, 600, "2Ø14+2Ø16", "2Ø14", 25, 450, 0];

const host = useScratch()();
writeSite(DIST, `https://example.com/${SUB_PATH}`, join(host, SUB_PATH), { demo: true });
const server = useBrowser(host);
const site = { ...server, open: (path, options) => server.open(SUB_PATH + path, options) };

/** `blob:` and `data:` URLs never leave the page. */
const requestsElsewhere = () =>
  server.requests.filter((url) => !url.startsWith(`${server.origin}/${SUB_PATH}`) && !/^(blob|data):/.test(url));

test.each(["en", "it"])(
  "in Excel (%s), the site under a sub-path asks for nothing but itself and office.js",
  async (language) => {
    const excel = await openExcel(site, { language });
    expect((await excel.call("RC.MRD", ...BEAM))[0][0]).toBeCloseTo(147.6, 1);
    const tabs = excel.page.getByRole("tablist").first().getByRole("tab");
    await tabs.first().waitFor();
    for (const tab of await tabs.all()) await tab.click();
    await excel.page.waitForLoadState("networkidle");
    expect(requestsElsewhere()).toContain(`${OFFICE_CDN}office.js`);
    expect(requestsElsewhere().filter((url) => !url.startsWith(OFFICE_CDN))).toEqual([]);
  },
);

test("the browser spreadsheet asks for nothing but the site", async () => {
  const spreadsheet = await openSpreadsheet(site);
  await spreadsheet.set("Z1", `=RC.MRD(${JSON.stringify(BEAM).slice(1, -1)})`);
  expect((await spreadsheet.read("Z1"))[0][0]).toBeCloseTo(147.6, 1);
  await spreadsheet.page.waitForLoadState("networkidle");
  expect(requestsElsewhere()).toEqual([]);
});

test("a function's help link opens its entry, and asks for nothing but the site", async () => {
  const page = await site.open("help.html#RC.MRD");
  await page.getByText("RC.MRD").first().waitFor();
  await page.waitForLoadState("networkidle");
  expect(requestsElsewhere()).toEqual([]);
});

test("a request to another origin would be seen and stopped", async () => {
  const page = await site.open("help.html");
  // The same server under another name is another origin.
  const elsewhere = `${server.origin.replace("127.0.0.1", "localhost")}/${SUB_PATH}functions.json`;
  await expect(page.evaluate((url) => fetch(url, { mode: "no-cors" }), elsewhere)).rejects.toThrow("Failed to fetch");
  expect(requestsElsewhere()).toEqual([elsewhere]);
  expect(server.blocked.splice(0)).toEqual([elsewhere]);
});
