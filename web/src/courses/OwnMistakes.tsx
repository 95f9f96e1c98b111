import { fetchOwnMistakes, type OwnMistake } from "../api/insights";
import { Loaded } from "../page/Loaded";
import { addressOf, addressOfSubmission, Link, newVariant } from "../page/routes";
import { Title } from "../page/Title";
import { counted } from "../text/numbers";

export function OwnMistakes({ course }: { course: string }) {
  return (
    <div class="column own-mistakes">
      <p class="eyebrow">
        <Link to="/">All exercises</Link>
      </p>
      <Title text="Your mistakes" />
      <Loaded load={() => fetchOwnMistakes(course)}>
        {({ mistakes }) => (
          <>
            <p class="muted">
              {mistakes.length === 0 && "None has been named yet. "}
              This page draws on your practice and on the feedback that your assignments have given. Only you see it.
            </p>
            <Group heading="Made more than once" mistakes={mistakes.filter(({ times }) => times > 1)} />
            <Group heading="Made once" mistakes={mistakes.filter(({ times }) => times === 1)} />
          </>
        )}
      </Loaded>
    </div>
  );
}

function Group({ heading, mistakes }: { heading: string; mistakes: OwnMistake[] }) {
  if (mistakes.length === 0) return null;
  return (
    <section aria-label={heading}>
      <h2>{heading}</h2>
      {mistakes.map(({ id, title, message, concept, times, exercises, putRight, submission, practice }) => (
        <article key={id}>
          <h3>{title}</h3>
          <p class="detail">
            {concept}
            {times > 1 && ` · ${times} times, in ${counted(exercises, "exercise")}`} ·{" "}
            {putRight ? "✓ put right since" : "not put right yet"}
          </p>
          <p>{message}</p>
          <p class="buttons">
            {practice ? (
              <Link to={addressOf({ exercise: practice.id, variant: newVariant() })}>
                Practise on “{practice.title}”
              </Link>
            ) : (
              <span class="muted">No exercise for this is open to practice now.</span>
            )}
            <Link to={addressOfSubmission(submission)} label={`See your answer: ${title}`}>
              See your answer
            </Link>
          </p>
        </article>
      ))}
    </section>
  );
}
