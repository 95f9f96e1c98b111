import katex from "katex";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useReachable } from "./useReachable";

export function Tex({ source, display = false }: { source: string; display?: boolean }) {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    try {
      katex.render(source, host.current, { displayMode: display, strict: false, maxSize: 20 });
    } catch {
      // KaTeX's own fallback has an inline style, which the content security policy refuses.
      host.current.replaceChildren(
        Object.assign(document.createElement("code"), { className: "katex-error", textContent: source }),
      );
    }
  }, [source, display]);
  useReachable(host, display);
  return <span ref={host} class={display ? "display-math" : undefined} />;
}
