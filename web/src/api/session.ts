import { ApiError, send, type Awaiting } from "./client";

export type NumberFormat = "unknown" | "decimal-point" | "decimal-comma" | "decimal-comma-spaced";

export type Rank = "member" | "teacher" | "administrator";

export interface User {
  id: string;
  email: string;
  name: string;
  numberFormat: NumberFormat;
  rank: Rank;
}

interface Session {
  csrfToken: string;
  user: User;
}

let session: Session | undefined;
let sessionEnded: (() => void) | undefined;

export function onSessionEnd(listener: () => void) {
  sessionEnded = listener;
}

export function signIn(email: string, password: string): Promise<User> {
  return beginSession("/sessions", { email, password });
}

/** Any request that is answered with a session. */
export async function beginSession(path: string, body: object): Promise<User> {
  const { csrfToken, user } = await send<Session>("POST", path, body);
  session = { csrfToken, user };
  return user;
}

export async function resumeSession(): Promise<User | null> {
  session = await current();
  return session?.user ?? null;
}

async function current(): Promise<Session | undefined> {
  try {
    return await send<Session>("GET", "/sessions/current");
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) return undefined;
    throw error;
  }
}

export async function signOut(): Promise<null> {
  await request("DELETE", "/sessions/current");
  session = undefined;
  return null;
}

export function saveNumberFormat(numberFormat: NumberFormat): Promise<User> {
  return request("PUT", "/settings", { numberFormat });
}

export function requestFile(path: string): Promise<Blob> {
  return request("GET", path, undefined, {}, { replyIs: "blob" });
}

/** A request as the signed-in user. */
export async function request<T>(
  method: string,
  path: string,
  body?: object,
  headers: Record<string, string> = {},
  awaiting: Awaiting = {},
): Promise<T> {
  const token = session?.csrfToken ?? "";
  try {
    return await send<T>(method, path, body, { ...headers, "X-CSRF-Token": token }, awaiting);
  } catch (error) {
    if (!(error instanceof ApiError) || (error.status !== 401 && error.status !== 403)) throw error;
    // Another tab may have signed in again. Only the same user's work may go on under the new session.
    const now = await current();
    if (!now || now.user.id !== session?.user.id) {
      sessionEnded?.();
      throw error;
    }
    if (now.csrfToken === token) throw error;
    session = now;
    return request(method, path, body, headers, awaiting);
  }
}
