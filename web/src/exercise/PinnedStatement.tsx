import { useState } from "preact/hooks";
import type { Problem } from "../api/sheet";
import { Statement } from "./Statement";

/** Where the problem cannot stand beside its parts, it can be unfolded above whichever is being answered. */
export function PinnedStatement({ problem }: { problem: Problem }) {
  const [open, setOpen] = useState(false);
  return (
    <details class="pinned" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Keep the problem in view</summary>
      {open && <Statement problem={problem} name="The problem, kept in view" />}
    </details>
  );
}
