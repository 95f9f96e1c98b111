import { useState } from "preact/hooks";
import { AUDIT_PAGE, fetchAudit, type AuditEntry } from "../../api/marks";
import { ActionButton } from "../../page/ActionButton";
import { Loaded } from "../../page/Loaded";
import { Title } from "../../page/Title";
import { clock, zoneName } from "../../text/times";
import { useCourse } from "../course";

export function AuditPage() {
  const { id, timeZone } = useCourse();
  const [older, setOlder] = useState<AuditEntry[][]>([]);
  return (
    <div class="ledger">
      <Title text="Audit trail" />
      <p class="help">Who changed what, newest first. Times are in {zoneName(timeZone)}.</p>
      <Loaded load={() => fetchAudit(id)}>
        {(newest) => {
          const last = older.at(-1) ?? newest;
          return (
            <>
              <AuditTrail entries={[newest, ...older].flat()} />
              {last.length === AUDIT_PAGE && (
                <ActionButton work={async () => setOlder([...older, await fetchAudit(id, last.at(-1)?.id)])}>
                  Show older entries
                </ActionButton>
              )}
            </>
          );
        }}
      </Loaded>
    </div>
  );
}

/** With `ofOne`, the page already says which student and assignment the entries are about. */
export function AuditTrail({ entries, ofOne }: { entries: AuditEntry[]; ofOne?: boolean }) {
  const { timeZone } = useCourse();
  if (entries.length === 0) return <p class="muted">Nothing has been recorded yet.</p>;
  return (
    <ul class="entries audit" aria-label="Audit trail">
      {entries.map(({ id, at, actor, student, assignment, exercise, text, comment }) => (
        <li key={id}>
          <span>
            {text} {comment !== "" && <q>{comment}</q>}
            <span class="detail">
              {[...(ofOne ? [] : [student, assignment]), exercise].filter(Boolean).join(" · ")}
            </span>
          </span>
          <span>
            {actor}
            <time class="detail" dateTime={at}>
              {clock(at, timeZone)}
            </time>
          </span>
        </li>
      ))}
    </ul>
  );
}
