import type { Sheet, Submission } from "../api/sheet";
import { clock } from "../text/times";

/** The submissions that are stored and not yet marked, newest first. */
export function waitingIn({ submissions }: Sheet): Submission[] {
  return submissions.filter(({ pending }) => pending);
}

/** The server cannot give a new sheet while it cannot mark, so the page brings its own up to date. */
export function including(sheet: Sheet, submission: Submission): Sheet {
  const { submissions } = sheet;
  return {
    ...sheet,
    submissions: submissions.some(({ id }) => id === submission.id)
      ? submissions.map((each) => (each.id === submission.id ? submission : each))
      : [submission, ...submissions],
  };
}

/** Until they are marked, waiting answers are taken to use an attempt each. */
export function countingWaiting(sheet: Sheet): Sheet {
  const { standing } = sheet;
  const waiting = waitingIn(sheet).length;
  if (!standing || waiting === 0) return sheet;
  return { ...sheet, standing: { ...standing, attempts: standing.attempts + waiting, mendable: [] } };
}

export function arrival({ receivedAt }: Submission, zone?: string): string {
  return `They arrived on ${clock(receivedAt, zone, "second")}, and that is the time that counts.`;
}
