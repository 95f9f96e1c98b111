import katex from "katex";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useReachable } from "./useReachable";

export function Tex({ source, display = false }: { source: string; display?: boolean }) {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (host.current)
      katex.render(source, host.current, { displayMode: display, throwOnError: false, strict: false, maxSize: 20 });
  }, [source, display]);
  useReachable(host, display);
  return <span ref={host} class={display ? "display-math" : undefined} />;
}
