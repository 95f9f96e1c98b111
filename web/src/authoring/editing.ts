import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { AuthoringApi, Fault, Outline } from "../api/authoring";
import type { Draft } from "./draft/Draft";
import type { Manuscript } from "./file/Manuscript";

/** What every view of the editor works with. */
export interface Editing {
  api: AuthoringApi;
  draft: Draft;
  writable: boolean;
  /** The draft as it was read, which is not to be changed; or why it cannot be read. */
  reading: Manuscript | Fault;
  faults: Fault[];
  inYaml: boolean;
  /** Of the last draft that the server could read. */
  outline?: Outline;
  /** Changes the file. A text that `change` returns is told to the user. See `Draft.change` for `field`. */
  edit: (change: (file: Manuscript) => unknown, field?: string) => void;
  /** A notice offers to undo the last change, unless it tells of none. */
  tell: (notice: string, changed?: boolean) => void;
  /** Takes the cursor to a fault. */
  show: (fault: Fault, view?: "form" | "yaml") => void;
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export function useEditing(): Editing {
  const editing = useContext(EditingContext);
  if (!editing) throw new Error("This belongs inside the exercise editor.");
  return editing;
}

/** For the form, which is shown only while the file can be read. */
export function useFile(): Editing & { file: Manuscript } {
  const editing = useEditing();
  return { ...editing, file: editing.reading as Manuscript };
}
