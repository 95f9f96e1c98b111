import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { ApiError, messageOf } from "../api/client";
import { fetchCourses } from "../api/courses";
import type { User } from "../api/session";
import { isUnmarked, type Grade, type Sheet, type Submission } from "../api/sheet";
import { fetchSheet, type Task } from "../api/task";
import { Failure } from "../page/Failure";
import { Loading } from "../page/Loaded";
import { addressOf, Link, navigate, newVariant } from "../page/routes";
import { Title } from "../page/Title";
import { useLoaded } from "../page/useLoaded";
import { Unavailable } from "../page/Unavailable";
import { SolutionPanel } from "../solution/SolutionPanel";
import { AnswerSheet } from "./AnswerSheet";
import { AwaitedMarks } from "./AwaitedMarks";
import { deskFor } from "./desk";
import "./exercise.css";
import { forget, keep, recall } from "./storage";
import { TermsPanel } from "./TermsPanel";
import { useTurnOfTerms } from "./useTurnOfTerms";
import { arrival, countingWaiting, including, waitingIn } from "./waiting";

/** Practice goes on with the numbers last shown, to which any draft belongs. */
async function open(user: User, task: Task): Promise<Sheet> {
  if (task.assignment !== undefined) return fetchSheet(task);
  const memory = `variant/${user.id}/${task.exercise}`;
  const sheet = await fetchSheet({ ...task, variant: task.variant ?? (recall(memory) as string | null) ?? undefined });
  keep(memory, String(sheet.variant));
  return sheet;
}

/** Where the browser notes that answers are waiting, to say so even when the exercise cannot be opened. */
function waitingNote(user: User, task: Task): string {
  return ["waiting", user.id, task.assignment ?? "", task.exercise].join("/");
}

const REFUSALS = [400, 403, 404, 422];

/** A refusal is no failure, and trying again would not help: practice is closed, say, or the address is wrong. */
function asClosure(error: unknown): string {
  if (error instanceof ApiError && REFUSALS.includes(error.status)) return error.message;
  throw error;
}

export function ExercisePage({ user, task: asked }: { user: User; task: Task }) {
  const {
    value: sheet,
    failure,
    reload,
  } = useLoaded(
    () => open(user, asked).catch(asClosure),
    () => true,
  );
  if (typeof sheet === "string") return <Closed task={asked} reason={sheet} />;
  if (sheet) return <Exercise user={user} task={{ ...asked, variant: sheet.variant?.toString() }} opened={sheet} />;
  if (failure === undefined) return <Loading />;
  const arrived = recall(waitingNote(user, asked));
  return typeof arrived === "string" ? (
    <Unavailable
      title="Your answers are stored"
      reason={`${arrived} The exercise cannot be shown just now. It will open here by itself, with your marks once they are ready.`}
    />
  ) : (
    <Unavailable title="This exercise did not open" reason={failure} retry={reload} />
  );
}

/** Practice can be closed on one variant alone, whose numbers are those of an assignment. */
function Closed({ task, reason }: { task: Task; reason: string }) {
  const { value: home } = useLoaded(fetchCourses);
  const others =
    task.assignment === undefined &&
    home?.courses.some(({ practice }) => practice.some(({ id }) => id === task.exercise));
  return (
    <Unavailable
      title={others ? "These numbers are not open to you" : "This exercise is not open to you"}
      reason={reason}
    >
      {others && (
        <p>
          <NewNumbers task={task} />
        </p>
      )}
    </Unavailable>
  );
}

function NewNumbers({ task }: { task: Task }) {
  const take = () => navigate(addressOf({ ...task, variant: newVariant() }));
  return (
    <button type="button" onClick={take}>
      New numbers
    </button>
  );
}

function Exercise({ user, task, opened }: { user: User; task: Task; opened: Sheet }) {
  const [known, setSheet] = useState(opened);
  const sheet = countingWaiting(known);
  const waiting = waitingIn(sheet);
  const [failure, setFailure] = useState<string>();
  const refreshes = useRef(0);
  const desk = deskFor(user, task);
  const practice = task.assignment === undefined;

  useLayoutEffect(() => history.replaceState(null, "", addressOf(task)), []);

  useTurnOfTerms(sheet.standing?.terms, () => void refresh());

  useEffect(() => {
    const [newest] = waiting;
    if (newest) keep(waitingNote(user, task), arrival(newest, sheet.standing?.timeZone));
    else forget(waitingNote(user, task));
  }, [waiting[0]?.id]);

  function include(submission: Submission) {
    // A sheet that is already on its way may be older than this.
    refreshes.current++;
    setSheet((last) => including(last, submission));
    return submission.pending ? undefined : refresh();
  }

  const stored = (grade: Grade) => (isUnmarked(grade) ? include(grade) : refresh());

  function refresh() {
    const round = ++refreshes.current;
    setFailure(undefined);
    return fetchSheet(task).then(
      (next) => round === refreshes.current && setSheet(next),
      (error: unknown) => setFailure(`Nothing is lost, but this page may be out of date. ${messageOf(error)}`),
    );
  }

  return (
    <article>
      <div class="exercise-head">
        <div>
          <p class="eyebrow">
            <Link to="/">All exercises</Link> ›{" "}
            {practice ? `Practice, variant ${task.variant ?? ""}` : sheet.standing?.title}
          </p>
          <Title text={sheet.problem.title} />
        </div>
        {practice && <NewNumbers task={task} />}
      </div>
      {sheet.standing && <TermsPanel standing={sheet.standing} parts={sheet.problem.parts} />}
      <AnswerSheet user={user} desk={desk} sheet={sheet} onStored={stored} onRefused={refresh} />
      {waiting.map(({ id }) => (
        <AwaitedMarks key={id} id={id} onSettled={(settled) => void include(settled)} />
      ))}
      {failure !== undefined && <Failure message={failure} retry={() => void refresh()} />}
      <SolutionPanel load={desk.solution} withheld={sheet.solutionWithheld} last={sheet.submissions[0]} />
      <p class="way-on">
        <Link to="/">Back to your exercises</Link>
      </p>
    </article>
  );
}
