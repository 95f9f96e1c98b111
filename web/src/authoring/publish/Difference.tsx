import { structuredPatch } from "diff";
import { useMemo } from "preact/hooks";

const TIME_LIMIT_MS = 1000;

/** The lines in which two texts differ. `names` go into a sentence. */
export function Difference({ before, after, names }: { before: string; after: string; names: [string, string] }) {
  const hunks = useMemo(() => {
    const [old, next] = [before, after].map((text) => `${text.replace(/\r\n?/g, "\n").trimEnd()}\n`);
    return structuredPatch("", "", old ?? "", next ?? "", "", "", { context: 2, timeout: TIME_LIMIT_MS })?.hunks;
  }, [before, after]);
  if (!hunks) return <p class="help">The two differ too much to be compared.</p>;
  if (hunks.length === 0) return <p class="help">There is no difference between {names.join(" and ")}.</p>;
  return (
    <>
      <p class="help">
        Lines with − are in {names[0]}, and lines with + in {names[1]}.
      </p>
      <div class="difference" role="group" aria-label="Differences" tabIndex={0}>
        {hunks.map(({ newStart, lines }) => (
          <>
            <b>From line {newStart}</b>
            {lines.map((line) =>
              line.startsWith("+") ? (
                <ins>+ {line.slice(1)}</ins>
              ) : line.startsWith("-") ? (
                <del>− {line.slice(1)}</del>
              ) : (
                <span> {line}</span>
              ),
            )}
          </>
        ))}
      </div>
    </>
  );
}
