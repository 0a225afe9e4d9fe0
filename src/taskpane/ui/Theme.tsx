import { FluentProvider, makeStaticStyles, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useMemo } from "react";
import type { Language } from "../../locale/language";
import { LookContext, lookOf } from "../context";
import { DARK, SVG_FONT } from "../palette";

const usePageStyles = makeStaticStyles({ body: { margin: 0 } });

/** Dense type, in the font of the drawings. */
const TYPE = { fontFamilyBase: SVG_FONT.fontFamily, fontSizeBase300: "12px", lineHeightBase300: "16px" };
const THEMES = {
  light: { ...webLightTheme, ...TYPE },
  // Fluent's own red is too faint for small text on its dark background.
  dark: { ...webDarkTheme, ...TYPE, colorStatusDangerForeground1: DARK.fail },
};

interface ThemeProps {
  readonly language: Language;
  readonly dark: boolean;
  readonly children: ReactNode;
}

export function Theme({ language, dark, children }: ThemeProps): ReactElement {
  usePageStyles();
  const look = useMemo(() => lookOf(language, dark), [language, dark]);
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  return (
    <FluentProvider
      theme={dark ? THEMES.dark : THEMES.light}
      style={{ colorScheme: dark ? "dark" : "light", height: "100%" }}
    >
      <LookContext.Provider value={look}>{children}</LookContext.Provider>
    </FluentProvider>
  );
}
