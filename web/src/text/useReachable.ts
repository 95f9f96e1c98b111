import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

/** Lets the keyboard reach a box of mathematics while it is too wide and scrolls, without making every one a tab stop. */
export function useReachable(box: RefObject<HTMLElement | null>, scrolls = true) {
  useLayoutEffect(() => {
    const element = box.current;
    if (!element || !scrolls) return;
    const observer = new ResizeObserver(() => {
      if (element.scrollWidth > element.clientWidth) element.tabIndex = 0;
      else element.removeAttribute("tabindex");
    });
    [element, ...element.children].forEach((each) => observer.observe(each));
    return () => observer.disconnect();
  }, [scrolls]);
}
