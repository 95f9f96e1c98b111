/** A refusal by the server, or with status 0 a failure to reach it. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }

  /** Whether the same request may yet succeed. */
  get passing(): boolean {
    return this.status === 0 || this.status >= 502;
  }
}

const TIME_LIMIT_MS = 45_000;

export async function send<T>(
  method: string,
  path: string,
  body?: object,
  headers: Record<string, string> = {},
): Promise<T> {
  let response: Response;
  let reply: unknown;
  try {
    response = await fetch("/api/v1" + path, {
      method,
      headers: { "Content-Type": "application/json", ...headers },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIME_LIMIT_MS),
    });
    // A proxy's error page is not JSON.
    reply = await (response.ok ? response.json() : response.json().catch(() => ({})));
  } catch {
    throw new ApiError(0, "Pinchlab cannot be reached. Check your connection.");
  }
  if (!response.ok) {
    throw new ApiError(
      response.status,
      (reply as { detail?: string }).detail ?? `The server answered with error ${response.status}.`,
    );
  }
  return reply as T;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
