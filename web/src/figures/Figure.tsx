import type { ComponentChildren } from "preact";
import { useContext, useRef } from "preact/hooks";
import { Saving } from "../page/saving";
import "./figures.css";
import "./sideways.css";
import { useWidth } from "./useWidth";

interface Props {
  caption: string;
  /** What the picture shows, for those who cannot see it. */
  description: string;
  height: number | ((width: number) => number);
  draw: (width: number) => ComponentChildren;
}

/** A drawing made for the width that it has, so that its lettering keeps its size on a phone. */
export function Figure({ caption, description, height, draw }: Props) {
  const frame = useRef<HTMLElement>(null);
  const width = useWidth(frame);
  const saving = useContext(Saving);
  return (
    <figure ref={frame}>
      <svg
        role="img"
        aria-label={description}
        width="100%"
        height={typeof height === "number" ? height : height(width)}
      >
        {width > 0 && draw(width)}
      </svg>
      <figcaption>
        {caption} {saving && <saving.Figure name={caption} frame={frame} />}
      </figcaption>
    </figure>
  );
}
