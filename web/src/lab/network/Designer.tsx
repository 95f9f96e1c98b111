import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { designNetwork, type Decision, type Design } from "../../api/network";
import { Decisions } from "../../network/Decisions";
import { readNetwork, toAnswer } from "../../network/text";
import { Failure } from "../../page/Failure";
import { optionalNumber } from "../form/input";
import { useKept } from "../form/useKept";
import { faultOf } from "../result/fault";

const LIMIT = "The most units";

interface Props {
  design: Design;
  /** The network that is drawn now. */
  text: string;
  onDesign: (text: string) => void;
  /** The editor, which goes between the button and its reasons. */
  children: ComponentChildren;
}

export function Designer({ design, text, onDesign, children }: Props) {
  const [maxUnits, setMaxUnits] = useKept("max-units", (stored) => (typeof stored === "string" ? stored : ""));
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const [made, setMade] = useState<{ design: Design; text: string; decisions: Decision[] }>();

  async function run() {
    if (busy) return;
    setBusy(true);
    setFailure(undefined);
    try {
      const { network, decisions } = await designNetwork(design, optionalNumber(maxUnits, "maxUnits", LIMIT));
      const drawn = toAnswer(readNetwork(JSON.stringify(network), design));
      setMade({ design, text: drawn, decisions });
      onDesign(drawn);
    } catch (error) {
      setFailure(`No design was drawn. ${faultOf(error, (path) => (path === "maxUnits" ? LIMIT : undefined)).message}`);
    }
    setBusy(false);
  }

  // The reasons hold only for that very network, on those streams.
  const decisions = made?.text === text && made.design === design ? made.decisions : [];
  return (
    <>
      <p class="actions">
        <button type="button" class="primary" aria-disabled={busy} onClick={() => void run()}>
          {busy ? "Designing…" : "Design one for me"}
        </button>
        <label>
          with at most{" "}
          <input
            type="text"
            inputMode="numeric"
            placeholder="any"
            value={maxUnits}
            onInput={(event) => setMaxUnits(event.currentTarget.value)}
          />{" "}
          units
        </label>
        {text !== "" && <span class="muted">It replaces your drawing; Undo brings that back.</span>}
      </p>
      {failure !== undefined && <Failure message={failure} />}
      {children}
      {decisions.length > 0 && (
        <section class="working">
          <h2>How it was designed</h2>
          <Decisions decisions={decisions} heading="h3" />
        </section>
      )}
    </>
  );
}
