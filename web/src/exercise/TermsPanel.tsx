import type { Standing } from "../api/courses";
import type { Part } from "../api/sheet";
import { attemptsLeft, deadline } from "../courses/terms";
import { figures, outOf, points, share } from "../text/numbers";
import { zoneName } from "../text/times";

const HELD_BACK = {
  verdicts: "You are told whether each answer is right. The rest comes with the worked solution.",
  none: "Marks and feedback come with the worked solution.",
};

/** What a student should know before answering an assignment's exercise. */
export function TermsPanel({ standing, parts }: { standing: Standing; parts: Part[] }) {
  const { terms, timeZone, attempts, mark } = standing;
  const left = attemptsLeft(terms, attempts) ?? "as many as you like";
  const ofParts = parts.reduce((sum, part) => sum + part.points, 0);
  return (
    <section class="terms" aria-label="Terms">
      <dl class="facts">
        <dt>Deadline</dt>
        <dd>
          {deadline(terms, timeZone)} {terms.extended && "You have an extension. "}
          {terms.dueAt !== undefined && <span class="muted">In {zoneName(timeZone)}.</span>}
        </dd>
        <dt>Attempts</dt>
        <dd>
          {terms.state === "closed" ? `${attempts} used` : left.charAt(0).toUpperCase() + left.slice(1)}.
          {terms.attemptLimit !== 1 &&
            (terms.state !== "closed" || attempts > 1) &&
            ` Your ${terms.counts} one counts.`}
        </dd>
        {terms.hintCost > 0 && (
          <>
            <dt>Hints</dt>
            <dd>Each costs {share(terms.hintCost)} of its part's points.</dd>
          </>
        )}
        {terms.feedback !== "full" && (
          <>
            <dt>Feedback</dt>
            <dd>{HELD_BACK[terms.feedback]}</dd>
          </>
        )}
        {standing.corrected && (
          <>
            <dt>Corrected</dt>
            <dd>
              The exercise has changed since your last attempt.
              {standing.closed === undefined && " Check its numbers and units before you send another."}
            </dd>
          </>
        )}
        <dt>{mark ? "Your mark" : "Worth"}</dt>
        <dd>
          {mark ? <strong>{outOf(mark.score * standing.points, standing.points)}</strong> : points(standing.points)} in
          the assignment
          {mark?.comment === undefined
            ? mark?.late
              ? ", from a late attempt."
              : "."
            : `, set by the staff: “${mark.comment}”`}
          {ofParts !== standing.points && mark?.comment === undefined && (
            <span class="muted">
              {" "}
              The parts add up to {points(ofParts)}, and are scaled to {figures(standing.points, 4)}.
            </span>
          )}
        </dd>
      </dl>
    </section>
  );
}
