import { diffWordsWithSpace, structuredPatch, type StructuredPatchHunk } from "diff";
import { useMemo } from "preact/hooks";
import { changesBetween, type Change } from "../file/changes";
import { Manuscript } from "../file/Manuscript";

const TIME_LIMIT_MS = 1000;
/** In a longer text, only the words that changed are marked. */
const SHORT = 60;

interface Props {
  before: string;
  after: string;
  /** They go into a sentence. */
  names: [string, string];
}

function compare(before: string, after: string) {
  const [old, next] = [Manuscript.read(before), Manuscript.read(after)];
  const tidy = (text: string) => `${text.replace(/\r\n?/g, "\n").trimEnd()}\n`;
  return {
    changes: old instanceof Manuscript && next instanceof Manuscript ? changesBetween(old, next) : [],
    hunks: structuredPatch("", "", tidy(before), tidy(after), "", "", { context: 2, timeout: TIME_LIMIT_MS })?.hunks,
  };
}

/** How two texts of an exercise differ: by the form's fields where that tells anything, and by lines. */
export function Difference({ before, after, names }: Props) {
  const { changes, hunks } = useMemo(() => compare(before, after), [before, after]);
  if (hunks?.length === 0) return <p class="help">There is no difference between {names.join(" and ")}.</p>;
  const lines = <Lines hunks={hunks} names={names} />;
  if (changes.length === 0) return lines;
  return (
    <>
      <p class="help">
        What is struck out is in {names[0]}, and what is underlined in {names[1]}.
      </p>
      <div class="field-changes" role="group" aria-label="Changed fields" tabIndex={0}>
        <dl class="facts">
          {changes.map((change) => (
            <>
              <dt>{change.place}</dt>
              <dd>
                <Marked {...change} />
              </dd>
            </>
          ))}
        </dl>
      </div>
      <details class="fold">
        <summary>Line by line, in the YAML</summary>
        {lines}
      </details>
    </>
  );
}

function Marked({ before = "", after = "" }: Change) {
  const long = Math.min(before.length, after.length) > SHORT;
  const pieces = long ? diffWordsWithSpace(before, after, { timeout: TIME_LIMIT_MS }) : undefined;
  return pieces ? (
    <>
      {pieces.map(({ value, added, removed }) => (added ? <ins>{value}</ins> : removed ? <del>{value}</del> : value))}
    </>
  ) : (
    <>
      {before !== "" && <del>{before}</del>} {after !== "" && <ins>{after}</ins>}
    </>
  );
}

function Lines({ hunks, names }: { hunks?: StructuredPatchHunk[] } & Pick<Props, "names">) {
  if (!hunks) return <p class="help">The two differ too much to be compared by lines.</p>;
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
