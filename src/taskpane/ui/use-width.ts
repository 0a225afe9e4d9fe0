import { type RefObject, useLayoutEffect, useRef, useState } from "react";

/** The width of an element, so that an SVG is drawn at its true size and its text is not scaled. */
export function useWidth(): [RefObject<HTMLDivElement>, number] {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(300);
  useLayoutEffect(() => {
    // A hidden element measures 0.
    const measure = (): void => setWidth((last) => element.current?.clientWidth || last);
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return [element, width];
}
