import { type ReactElement, useSyncExternalStore } from "react";
import { createRoot } from "react-dom/client";
import { languageOf } from "../locale/language";
import { FUNCTION_WORDS } from "../locale/pane/functions";
import { browserSeparators } from "./functions/formula-text";
import { FunctionList } from "./functions/FunctionList";
import { Theme } from "./ui/Theme";

const language = languageOf(navigator.language);

function onHashChange(notify: () => void): () => void {
  addEventListener("hashchange", notify);
  return () => removeEventListener("hashchange", notify);
}

/** What a function's help link opens, as `help.html#RC.MRD`. It needs no Office. */
function HelpPage(): ReactElement {
  const wanted = useSyncExternalStore(onHashChange, () => location.hash.slice(1).toUpperCase());
  return (
    <Theme language={language} dark={matchMedia("(prefers-color-scheme: dark)").matches}>
      <main style={{ height: "100%", overflowY: "auto", paddingInline: "max(0px, 50% - 360px)" }}>
        <h1 style={{ margin: "16px 12px 8px", fontSize: 18 }}>{FUNCTION_WORDS.title[language]}</h1>
        <FunctionList key={wanted} wanted={wanted} separators={browserSeparators(navigator.language)} />
      </main>
    </Theme>
  );
}

document.title = FUNCTION_WORDS.title[language];
createRoot(document.getElementById("root") ?? document.body).render(<HelpPage />);
