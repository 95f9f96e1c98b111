import { openEvents } from "../api/insights";

/** The exercise whose counts have changed. Without one, anything may have. */
export type Change = { assignment: string; exercise: string } | undefined;

export type Connection = "connecting" | "live" | "lost";

/** The server beats every five seconds. A connection that has died unannounced is silent. */
const SILENCE_MS = 12_000;
const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 8000;
/** Hints and erasures send no event. */
const BEATS_TO_A_REFRESH = 12;

/** Follows a course's changes, and opens the stream again whenever it drops. */
export class Feed {
  private readonly listeners = new Set<(change: Change) => void>();
  private source?: EventSource;
  private timer?: ReturnType<typeof setTimeout>;
  private retry = FIRST_RETRY_MS;

  constructor(
    private readonly course: string,
    private readonly onConnection: (connection: Connection) => void,
  ) {}

  /** Gives what ends it. */
  start(): () => void {
    // A browser has only six connections to a server, so a hidden tab gives its own up.
    const follow = () => (document.hidden ? this.close() : this.open());
    document.addEventListener("visibilitychange", follow);
    addEventListener("online", follow);
    follow();
    return () => {
      document.removeEventListener("visibilitychange", follow);
      removeEventListener("online", follow);
      this.close();
    };
  }

  listen(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  announce(change?: Change) {
    this.listeners.forEach((listener) => listener(change));
  }

  private open() {
    this.close();
    let beats = 0;
    this.source = openEvents(this.course);
    this.source.addEventListener("beat", () => {
      this.expectBeat();
      this.retry = FIRST_RETRY_MS;
      this.onConnection("live");
      // The first also makes up for whatever happened while there was no stream.
      if (beats++ % BEATS_TO_A_REFRESH === 0) this.announce();
    });
    this.source.addEventListener("changed", ({ data }: MessageEvent<string>) =>
      this.announce(JSON.parse(data) as Change),
    );
    this.source.addEventListener("error", () => this.lose());
    this.expectBeat();
  }

  private expectBeat() {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.lose(), SILENCE_MS);
  }

  /** An EventSource gives up for good on a proxy's error page, so it is not left to retry by itself. */
  private lose() {
    this.close();
    this.onConnection("lost");
    // A request says why: it leads to the sign-in if the session has ended.
    this.announce();
    this.timer = setTimeout(() => this.open(), this.retry);
    this.retry = Math.min(LAST_RETRY_MS, 2 * this.retry);
  }

  private close() {
    clearTimeout(this.timer);
    this.source?.close();
  }
}
