import type { Check, Fault } from "../../api/authoring";
import { useEditing } from "../editing";
import { FaultText, Note } from "../FaultText";

const testOf = ({ field }: Fault) => /^tests\[(\d+)]/.exec(field)?.[1];

export function CheckReport({ check: { faults, notes, variants, tests } }: { check: Check }) {
  const { edit, show, writable } = useEditing();
  const failing = [...new Set(faults.flatMap((fault) => testOf(fault) ?? []))].map(Number).sort((a, b) => b - a);

  const removeFailing = () =>
    edit((file) => {
      for (const index of failing) file.remove(["tests", index]);
      return failing.length === 1 ? "The test is removed." : `${failing.length} tests are removed.`;
    });

  return (
    <>
      {faults.length === 0 ? (
        <p class="passed">
          ✓ The check passed: {variants} variants{tests > 0 && ` and ${tests} ${tests === 1 ? "test" : "tests"}`}.
        </p>
      ) : (
        <h3>
          The check found {faults.length === 1 ? "a fault" : `${faults.length} faults`}, so this cannot be published
        </h3>
      )}
      {faults.map((fault) => (
        <p class="failure">
          <FaultText fault={fault} />{" "}
          <button type="button" class="quiet" onClick={() => show(fault)}>
            Go to the fault
          </button>
        </p>
      ))}
      {writable && failing.length > 0 && (
        <p class="buttons">
          <button type="button" onClick={removeFailing}>
            Remove the {failing.length === 1 ? "test that fails" : "tests that fail"}
          </button>
          <span class="muted">
            Right if you changed the numbers on purpose, since a test holds answers to the old ones.
          </span>
        </p>
      )}
      {notes.map((note) => (
        <Note text={note} />
      ))}
    </>
  );
}
