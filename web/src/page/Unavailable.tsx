import { Failure } from "./Failure";
import { Link } from "./routes";
import { Title } from "./Title";

/** Stands in for a page. With `retry` the reason is a failure, and without it a rule. */
export function Unavailable({ title, reason, retry }: { title: string; reason: string; retry?: () => void }) {
  return (
    <div class="column">
      <Title text={title} />
      {retry ? <Failure message={reason} retry={retry} /> : <p class="notice">{reason}</p>}
      <Link to="/">All exercises</Link>
    </div>
  );
}
