import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FIGURES } from "../../src/locale/pane/section";
import { ROOT } from "../../tools/paths";
import { useBrowser } from "./support/harness";
import { openPane } from "./support/pane";

const site = useBrowser();
const KEYSTROKES = 40;

/** Enters one height after another, and counts the times that the figure had changed when the next frame began. */
async function typeHeights([first, count]) {
  const [input, figure] = [document.querySelector("[name=h]"), document.querySelector("[data-stale]")];
  let redrawn = 0;
  for (let i = 0; i < count; i++) {
    const before = figure.innerHTML;
    input.select();
    document.execCommand("insertText", false, String(first + 5 * i));
    await new Promise(requestAnimationFrame);
    if (figure.innerHTML !== before) redrawn++;
    await new Promise((resolve) => setTimeout(resolve));
  }
  return redrawn;
}

// The mean times are recorded, not asserted: they depend on the machine. They count the page's own thread.
test("a keystroke is drawn in the very next frame", async () => {
  const pane = await openPane(site);
  const session = await pane.page.context().newCDPSession(pane.page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const spent = async () =>
    1000 * (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  const milliseconds = {};
  for (const shape of ["rectangle", "T"]) {
    await pane.fill({ shape, "loads.0.My": shape === "T" ? "30" : "0" });
    for (const figure of Object.keys(FIGURES)) {
      await pane.show(figure);
      await pane.field("h").focus();
      await pane.page.evaluate(typeHeights, [500, 5]);
      const start = await spent();
      expect(await pane.page.evaluate(typeHeights, [600, KEYSTROKES])).toBe(KEYSTROKES);
      milliseconds[`${shape} ${figure}`] = Number((((await spent()) - start) / KEYSTROKES).toFixed(1));
    }
  }
  mkdirSync(join(ROOT, "test-results"), { recursive: true });
  writeFileSync(join(ROOT, "test-results", "pane-typing.json"), JSON.stringify(milliseconds, null, 1));
}, 300_000);
