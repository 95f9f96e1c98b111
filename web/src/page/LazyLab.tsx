import type { User } from "../api/session";
import { Failure } from "./Failure";
import { useLoaded } from "./useLoaded";

/** The lab, fetched only when it is opened. */
export function LazyLab({ user, page }: { user: User; page: string }) {
  const { value: lab, failure } = useLoaded(() => import("../lab/Lab"));
  // A browser remembers a failed import, so only a reload tries again.
  if (failure !== undefined) return <Failure message="The lab could not be loaded." retry={() => location.reload()} />;
  return lab ? <lab.Lab key={user.id} user={user} page={page} /> : <p class="muted">Loading the lab…</p>;
}
