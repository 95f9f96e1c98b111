/** A refusal by the server, or with status 0 a failure to reach it. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** The path of the request's field that is at fault. */
    readonly field?: string,
    /** How long the server asks to be left alone. */
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }

  /** Whether the same request may yet succeed. */
  get passing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 502;
  }
}

const TIME_LIMIT_MS = 45_000;

export interface Awaiting {
  replyIs?: "json" | "blob";
  limitMs?: number;
}

/** A body that is a Blob goes as it is, and any other as JSON. */
export async function send<T>(
  method: string,
  path: string,
  body?: object,
  headers: Record<string, string> = {},
  { replyIs = "json", limitMs = TIME_LIMIT_MS }: Awaiting = {},
): Promise<T> {
  let response: Response;
  let reply: unknown;
  try {
    response = await fetch("/api/v1" + path, {
      method,
      headers: { "Content-Type": body instanceof Blob ? "application/octet-stream" : "application/json", ...headers },
      body: body instanceof Blob ? body : body && JSON.stringify(body),
      signal: AbortSignal.timeout(limitMs),
    });
    // A proxy's error page is not JSON.
    reply = await (response.ok ? response[replyIs]() : response.json().catch(() => ({})));
  } catch {
    throw new ApiError(0, "Pinchlab cannot be reached. Check your connection.");
  }
  if (!response.ok) {
    const { detail, field } = reply as { detail?: string; field?: string };
    const seconds = Number.parseInt(response.headers.get("Retry-After") ?? "");
    throw new ApiError(
      response.status,
      detail ?? `The server answered with error ${response.status}.`,
      field,
      Number.isNaN(seconds) ? undefined : 1000 * seconds,
    );
  }
  return reply as T;
}

/** A path whose variable parts are escaped. */
export function route(fixed: TemplateStringsArray, ...parts: (string | number)[]): string {
  return String.raw(fixed, ...parts.map(encodeURIComponent));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
