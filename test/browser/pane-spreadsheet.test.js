import { useBrowser } from "./support/harness";
import { openSpreadsheet } from "./support/spreadsheet";

const site = useBrowser();

// The simulated Excel does not compute IF, which the inserted rectangle uses.
test("an inserted rectangle agrees with the pane, and is read back as its cells now stand", async () => {
  const { pane, read, set, select } = await openSpreadsheet(site);
  await pane.locator("[name=b]").fill("345");
  await pane.locator('[name="loads.0.Mx"]').fill("73,8");
  const shown = parseFloat(await pane.locator('[data-load="0"] [data-check]').innerText());
  await pane.getByRole("button", { name: "Insert", exact: true }).click();
  await pane.getByText(/^Written on the new sheet/).waitFor();

  const cells = await read("A1:P60");
  const load = cells.find((row) => row[0] === "ULS 1");
  expect(load).toContainEqual(expect.closeTo(shown, 2));

  const row = cells.findIndex((line) => line.includes(345));
  const address = `${String.fromCharCode(65 + cells[row].indexOf(345))}${row + 1}`;
  await set(address, 410);
  await select(address);
  await pane.getByRole("button", { name: /^From cell/ }).click();
  await pane.getByText(/^Section read from/).waitFor();
  expect(await pane.locator("code").innerText()).toMatch(
    /^410x600 \| bottom 2Ø14\+2Ø16 at 40; top 2Ø14 at 40 \| C25\/30/,
  );
});
