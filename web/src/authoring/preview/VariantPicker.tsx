import { Failure } from "../../page/Failure";
import { Loading } from "../../page/Loaded";
import type { Previewing } from "./usePreview";

const LAST = Number.MAX_SAFE_INTEGER;

/** Chooses the variant, and says when what is shown is not of the draft as it stands. */
export function VariantPicker({ previewing }: { previewing: Previewing }) {
  const { variant, setVariant, failure, retry, broken, worked } = previewing;
  return (
    <>
      <div class="buttons variant">
        <label>
          Variant{" "}
          <input
            type="number"
            min={0}
            max={LAST}
            value={variant}
            onInput={({ currentTarget: { valueAsNumber: typed } }) =>
              Number.isSafeInteger(typed) && typed >= 0 && setVariant(typed)
            }
          />
        </label>
        <button type="button" onClick={() => setVariant(Math.min(LAST, variant + 1))}>
          Next variant
        </button>
        <span class="muted">{variant === 0 ? "The values as written" : "Numbers that a student could get"}</span>
      </div>
      {failure !== undefined && (
        <Failure message={`The preview ${worked ? "is out of date" : "did not load"}. ${failure}`} retry={retry} />
      )}
      {!worked && !broken && failure === undefined && <Loading />}
      {broken && (
        <p class="notice">
          {worked ? "This is the last preview that could be worked. It goes on" : "The preview starts"} once the fault
          is mended.
        </p>
      )}
    </>
  );
}
