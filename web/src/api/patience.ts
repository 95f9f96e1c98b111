import { ApiError } from "./client";

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 10_000;
const RESEND_PAUSES_MS = [500, 2000];
/** How long to go on sending to a server that keeps asking for more time. */
const RESEND_LIMIT_MS = 30_000;

export function isPassing(error: unknown): error is ApiError {
  return error instanceof ApiError && error.passing;
}

/** A class that was turned away together must not come back together. */
function scattered(ms: number): number {
  return ms * (1 + Math.random() / 2);
}

/** How long to wait before asking again for what has not come after so many tries. */
export function pauseMs(tries: number, error?: unknown): number {
  const asked = isPassing(error) ? (error.retryAfterMs ?? 0) : 0;
  return scattered(Math.max(asked, Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 1.3 ** tries)));
}

/** For a request that is safe to repeat, while someone waits for it. */
export async function withResending<T>(send: () => Promise<T>): Promise<T> {
  const end = performance.now() + RESEND_LIMIT_MS;
  const pauses = [...RESEND_PAUSES_MS];
  for (let tries = 0; ; tries++) {
    try {
      return await send();
    } catch (error) {
      if (!isPassing(error)) throw error;
      const pause = error.retryAfterMs === undefined ? pauses.shift() : pauseMs(tries, error);
      if (pause === undefined || (error.retryAfterMs !== undefined && performance.now() + pause > end)) throw error;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
}
