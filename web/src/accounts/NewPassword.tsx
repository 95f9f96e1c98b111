import { useState } from "preact/hooks";
import { TextField } from "../page/Field";

const SHORTEST = 10;

/** It can be shown, since no mail comes to put a slip of the finger right. */
export function NewPassword({ value, onInput }: { value: string; onInput: (password: string) => void }) {
  const [shown, setShown] = useState(false);
  return (
    <TextField
      label="New password"
      name="password"
      type={shown ? "text" : "password"}
      autocomplete="new-password"
      required
      minLength={SHORTEST}
      value={value}
      onInput={onInput}
      help={
        <>
          At least {SHORTEST} characters. A few words will do.{" "}
          <button type="button" class="quiet" onClick={() => setShown(!shown)}>
            {shown ? "Hide it" : "Show it"}
          </button>
        </>
      }
    />
  );
}
