import type { ComponentChildren } from "preact";
import { isSimulated } from "./people";

/** A person's name, and under it what they sign in as. In one cell they leave a phone room for the other columns. */
export function WithAddress({ email, children }: { email: string; children: ComponentChildren }) {
  return (
    <>
      {children} {!isSimulated({ email }) && <span class="detail address">{email}</span>}
    </>
  );
}
