import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import "./figures.css";

interface Props {
  caption: string;
  /** What the picture shows, for those who cannot see it. */
  description: string;
  height: number;
  draw: (width: number) => ComponentChildren;
}

/** A drawing made for the width that it has, so that its lettering keeps its size on a phone. */
export function Figure({ caption, description, height, draw }: Props) {
  const frame = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  return (
    <figure ref={frame}>
      <svg role="img" aria-label={description} width="100%" height={height}>
        {width > 0 && draw(width)}
      </svg>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}
