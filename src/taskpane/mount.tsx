import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import type { PaneHost } from "./host";

export function mountPane(element: HTMLElement, host: PaneHost): void {
  createRoot(element).render(<FluentProvider theme={host.dark ? webDarkTheme : webLightTheme} lang={host.language} />);
}
