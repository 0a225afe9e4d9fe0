import { useBrowser } from "./support/harness";

const site = useBrowser();

test("the help page asks nothing of any other host", async () => {
  await site.open("help.html");
  expect(site.requests.filter((url) => !url.startsWith(site.origin))).toEqual([]);
});
