import type { KeyValue } from "../../api/authoring";

const FINDINGS = {
  right: { sign: "✓", words: "Right", style: "correct" },
  wrong: { sign: "✗", words: "Wrong", style: "incorrect" },
  follows: { sign: "↳", words: "Follows from another wrong value", style: "incorrect" },
  unreadable: { sign: "?", words: "Not read", style: "invalid" },
};

function summary(values: KeyValue[]): string {
  const count = (finding: string) => values.filter((value) => value.finding === finding).length;
  if (count("right") === values.length)
    return values.length === 1 ? "The value is right." : `All ${values.length} values are right.`;
  const tally = [
    [count("wrong"), "wrong"],
    [count("follows"), "following from a wrong one"],
    [count("unreadable"), "not read"],
    [count("right"), "right"],
  ] as const;
  const words = tally.filter(([number]) => number > 0).map((each) => each.join(" "));
  return `Of ${values.length} ${values.length === 1 ? "value" : "values"}: ${words.join(", ")}.`;
}

/** The cells of a table that share a cause are told of together. */
function grouped(values: KeyValue[]): KeyValue[][] {
  const groups = new Map<string, KeyValue[]>();
  for (const value of values) {
    const key = JSON.stringify([value.part, value.finding, value.cause, value.mistakes.map(({ id }) => id)]);
    groups.set(key, [...(groups.get(key) ?? []), value]);
  }
  return [...groups.values()];
}

export function KeyFindings({ values, stale }: { values: KeyValue[]; stale: boolean }) {
  return (
    <section class="key-findings" aria-label="Findings">
      <h3>{summary(values)}</h3>
      {stale && <p class="help">You have changed the sheet since. Check it again.</p>}
      {grouped(values).map((group) => {
        const [{ label, finding, cause, mistakes }] = group as [KeyValue];
        const { sign, words, style } = FINDINGS[finding];
        return (
          <div class={`feedback ${style}`}>
            <span class="sign" aria-hidden="true">
              {sign}
            </span>
            <div>
              <p>
                <b>
                  ({label}) {words}.
                </b>{" "}
                {finding === "right" ? (group.length > 1 ? `${group.length} cells.` : group[0]?.typed) : cause}
              </p>
              {mistakes.map(({ title, message }) => (
                <p>
                  <strong>
                    {title}
                    {mistakes.length > 1 ? "?" : "."}
                  </strong>{" "}
                  {message}
                </p>
              ))}
              {finding !== "right" && (
                <ul>
                  {group.map(({ cell, typed, right }) => (
                    <li>
                      {cell !== undefined && `${cell}: `}
                      {typed}
                      {right !== undefined && (
                        <>
                          {" "}
                          should be <b>{right}</b>
                        </>
                      )}
                    </li>
                  ))}
                </ul>
              )}
            </div>
          </div>
        );
      })}
    </section>
  );
}
