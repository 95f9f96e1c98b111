import { counted } from "../../text/numbers";

export function WaitingNotice({ waiting, onReload }: { waiting: number; onReload: () => void }) {
  return (
    <p class="notice" role="status">
      <strong>
        {counted(waiting, "submission")} {waiting === 1 ? "is" : "are"} stored but not yet marked.
      </strong>{" "}
      The marks here and in an export leave {waiting === 1 ? "it" : "them"} out. Marking goes on by itself once the
      server can do it.{" "}
      <button type="button" class="quiet" onClick={onReload}>
        Look again
      </button>
    </p>
  );
}
