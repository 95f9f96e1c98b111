/** A graph of lines, as the server describes it or a page builds it. */
export interface PlotData {
  caption: string;
  xTitle: string;
  yTitle: string;
  series: Series[];
  marks?: { x: number; y: number; label: string }[];
}

export interface Series {
  name: string;
  /** Each has a colour and a dash of its own. `dots` has no line. */
  pen: "hot" | "cold" | "main" | "second" | "third" | "dots";
  points: { x: number; y: number }[];
}
