import { createContext, type ComponentChildren, type FunctionComponent, type RefObject } from "preact";

export type Cell = string | number | undefined;

export interface TableData {
  columns: string[];
  rows: Cell[][];
}

export interface FigureToSave {
  name: string;
  /** Holds the drawing. */
  frame: RefObject<HTMLElement | null>;
}

export interface TableToSave {
  name: string;
  data: () => TableData;
  children?: ComponentChildren;
}

/** The buttons that save figures and tables. The lab provides them, so that other pages need not load their code. */
export const Saving = createContext<
  { Figure: FunctionComponent<FigureToSave>; Table: FunctionComponent<TableToSave> } | undefined
>(undefined);
