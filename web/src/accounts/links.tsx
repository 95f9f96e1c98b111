import type { OneTimeLink } from "../api/accounts";
import { Copyable } from "../page/Copyable";
import { clock, zoneName } from "../text/times";

export function addressOfLink({ token }: OneTimeLink): string {
  return `${location.origin}/welcome#${token}`;
}

export function expiryOf({ expiresAt }: OneTimeLink, zone = Intl.DateTimeFormat().resolvedOptions().timeZone): string {
  return `${clock(expiresAt, zone)} (${zoneName(zone)})`;
}

export function LinkToSend({ name, link, zone }: { name: string; link: OneTimeLink; zone?: string }) {
  return (
    <div class="notice">
      <Copyable
        label={`Link for ${name}`}
        text={addressOfLink(link)}
        help={`Send it to them alone: whoever opens it chooses the password. It works once, until ${expiryOf(link, zone)}.`}
      />
    </div>
  );
}
