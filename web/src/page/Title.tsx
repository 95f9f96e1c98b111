import { useLayoutEffect, useRef } from "preact/hooks";

/** The page's heading. It takes the focus, so that a keyboard or a screen reader starts a new page at its top. */
export function Title({ text }: { text: string }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = `${text} · Pinchlab`;
    heading.current?.focus({ preventScroll: true });
  }, [text]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {text}
    </h1>
  );
}
