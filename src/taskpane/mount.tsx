import { createRoot } from "react-dom/client";
import type { PaneHost } from "./host";
import { Pane } from "./Pane";
import { Theme } from "./ui/Theme";

/** The pane fills the element's height. */
export function mountPane(element: HTMLElement, host: PaneHost): void {
  createRoot(element).render(
    <Theme language={host.language} dark={host.dark}>
      <Pane host={host} />
    </Theme>,
  );
}
