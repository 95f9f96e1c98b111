import type { User } from "../api/session";
import type { Grade, Reading } from "../api/sheet";
import type { Solution } from "../api/solution";
import { fetchHints, fetchReading, fetchSolution, submit, type Task } from "../api/task";
import { keep, recall } from "./storage";

/** All that an answer sheet needs from outside the page, so that an author's preview can show the same sheet. */
export interface Desk {
  /** Begins the names of the files saved from the sheet. */
  fileName: string;
  submit: (answers: Record<string, unknown>, idempotencyKey: string) => Promise<Grade>;
  hints: (part: string, count: number) => Promise<string[]>;
  reading: (part: string, text: string) => Promise<Reading>;
  solution: () => Promise<Solution>;
  drafts: DraftStore;
}

/** Holds what is typed and not yet submitted. */
export interface DraftStore {
  recall: () => unknown;
  /** Whether it was kept. */
  keep: (draft: unknown) => boolean;
  /** Calls the listener when another tab changes the draft, until the function returned is called. */
  watch: (listener: () => void) => () => void;
}

export function deskFor(user: User, task: Task): Desk {
  const name = ["draft", user.id, task.assignment ?? "", task.exercise, task.variant ?? ""].join("/");
  return {
    fileName: task.exercise,
    submit: (answers, idempotencyKey) => submit(task, answers, idempotencyKey),
    hints: (part, count) => fetchHints(task, part, count),
    reading: (part, text) => fetchReading(task, part, text),
    solution: () => fetchSolution(task),
    drafts: {
      recall: () => recall(name),
      keep: (draft) => keep(name, draft),
      watch(listener) {
        const follow = (event: StorageEvent) => event.key?.endsWith(name) && listener();
        addEventListener("storage", follow);
        return () => removeEventListener("storage", follow);
      },
    },
  };
}
