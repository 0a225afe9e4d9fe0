import { useCallback, useEffect, useRef } from "react";

/** Moves the focus to a control by its name after the next render, so that it is not lost with a removed row. */
export function useFocusAfterRender(): (name: string) => void {
  const wanted = useRef<string>();
  useEffect(() => {
    if (wanted.current) document.getElementsByName(wanted.current)[0]?.focus();
    wanted.current = undefined;
  });
  return useCallback((name) => void (wanted.current = name), []);
}
