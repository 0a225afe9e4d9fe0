import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { findBrowser } from "../../../tools/test/browser";
import { DIST, ROOT } from "../../../tools/paths";

export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

const OFFICE_FILES = join(ROOT, "node_modules/@microsoft/office-js/dist");
const FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

function launch() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error("No Chrome, Edge or Chromium was found. `npm test` installs one.");
  return chromium.launch({ executablePath, args: FLAGS });
}

/** Answers Microsoft's CDN from the npm package, and lets nothing else leave the site. */
function answer(route, blocked) {
  const url = route.request().url();
  if (!url.startsWith(OFFICE_CDN)) {
    blocked.push(url);
    return route.abort();
  }
  const path = join(OFFICE_FILES, url.slice(OFFICE_CDN.length).split("?")[0].toLowerCase());
  return existsSync(path) ? route.fulfill({ path }) : route.fulfill({ status: 404 });
}

/**
 * Call once at the top of a test file: it serves `folder` and starts a browser for that file's tests.
 * A test fails if, while it ran, a page threw, missed a file of the site or asked anything of another host.
 * Pages close after the test that opened them; those opened in `beforeAll` stay for the whole file.
 */
export function useBrowser(folder = DIST) {
  let browser, server, openBefore;
  const site = { origin: "", errors: [], blocked: [], requests: [], open, screenshot };

  beforeAll(async () => {
    if (!existsSync(folder)) throw new Error(`${folder} is missing. Run \`npm run build\` first.`);
    server = createServer(sirv(folder, { dev: true })).listen(0, "127.0.0.1");
    await once(server, "listening");
    site.origin = `http://127.0.0.1:${server.address().port}`;
    browser = await launch();
  });

  beforeEach(() => {
    openBefore = browser.contexts();
  });

  afterEach(async () => {
    const found = { errors: site.errors.splice(0), blocked: site.blocked.splice(0) };
    site.requests.length = 0;
    for (const context of browser.contexts()) if (!openBefore.includes(context)) await context.close();
    expect(found).toEqual({ errors: [], blocked: [] });
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  /** Opens `path` in a fresh profile. `before(page)` runs ahead of loading; the rest are Playwright's context options. */
  async function open(path, { before, ...options } = {}) {
    const context = await browser.newContext({ locale: "en-GB", viewport: { width: 1400, height: 900 }, ...options });
    context.setDefaultTimeout(60_000);
    await context.route(
      (url) => url.origin !== site.origin,
      (route) => answer(route, site.blocked),
    );
    context.on("request", (request) => site.requests.push(request.url()));
    context.on("weberror", (event) => site.errors.push(event.error().stack || event.error().message));
    context.on("response", (response) => {
      const url = response.url();
      if (url.startsWith(site.origin) && response.status() >= 400) site.errors.push(`${response.status()} ${url}`);
    });
    const page = await context.newPage();
    await before?.(page);
    await page.goto(`${site.origin}/${path}`);
    return page;
  }

  /** Saves a page or a locator as `test-results/<name>.png`. */
  function screenshot(target, name, options) {
    return target.screenshot({ path: join(ROOT, "test-results", `${name}.png`), ...options });
  }

  return site;
}
