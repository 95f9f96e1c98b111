import type { ComponentChildren } from "preact";
import { Failure } from "./Failure";
import { Link } from "./routes";
import { Title } from "./Title";

interface Props {
  title: string;
  reason: string;
  retry?: () => void;
  children?: ComponentChildren;
}

/** Stands in for a page. With `retry` the reason is a failure, and without it a rule. */
export function Unavailable({ title, reason, retry, children }: Props) {
  return (
    <div class="column">
      <Title text={title} />
      {retry ? <Failure message={reason} retry={retry} /> : <p class="notice">{reason}</p>}
      {children}
      {location.pathname !== "/" && <Link to="/">All exercises</Link>}
    </div>
  );
}
