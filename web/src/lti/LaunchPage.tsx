import { useEffect, useState } from "preact/hooks";
import { fetchStep, type Step } from "../api/launches";
import type { User } from "../api/session";
import "../page/ledger.css";
import { Loaded } from "../page/Loaded";
import { navigate } from "../page/routes";
import { AccountStep } from "./AccountStep";
import { AssignmentStep } from "./AssignmentStep";
import { CourseStep } from "./CourseStep";

interface Props {
  state: string;
  onSignIn: (user: User) => void;
}

/** The choices that a launch from a learning platform needs before it can lead anywhere. */
export function LaunchPage({ state, onSignIn }: Props) {
  const [later, setLater] = useState<Step>();

  async function signedIn(user: User) {
    onSignIn(user);
    setLater(await fetchStep(state));
  }

  function page(step: Step) {
    if (step.need === "account") return <AccountStep state={state} step={step} onSignIn={signedIn} />;
    if (step.need === "course") return <CourseStep state={state} step={step} onDone={setLater} />;
    if (step.need === "nothing") return <Onward to={step.destination ?? "/"} />;
    return <AssignmentStep state={state} step={step} onDone={setLater} />;
  }

  return (
    <div class="ledger column">
      <Loaded page="Pinchlab" load={() => fetchStep(state)}>
        {(first) => page(later ?? first)}
      </Loaded>
    </div>
  );
}

function Onward({ to }: { to: string }) {
  useEffect(() => navigate(to, "replace"), [to]);
  return null;
}
