import type { AuthoringApi, StoredExercise } from "../../api/authoring";
import { ApiError, messageOf } from "../../api/client";
import { download } from "../../page/download";
import type { BrowserCopies } from "./copies";

const PAUSE_MS = 700;
const RETRY_MS = 5000;
const MOST_UNDOS = 200;

/** The text being edited. Each change is kept in the browser at once, and goes to the server after a pause. */
export class Draft {
  source: string;
  /** Whether someone else has saved a text that this one was not made from. Theirs is `stored.source`. */
  conflict = false;
  failure?: string;
  /** Whether the browser holds what the server does not. */
  kept = true;
  /** The server's draft that `source` was made from. */
  base: string;
  readonly past: string[] = [];
  readonly future: string[] = [];
  onChange?: () => void;

  private sent: string[] = [];
  private typingIn?: string;
  private timer?: number;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly api: AuthoringApi,
    readonly copies: BrowserCopies,
    public stored: StoredExercise,
    writable: boolean,
  ) {
    const copy = writable ? copies.inherit(stored.source) : undefined;
    this.source = copy?.source ?? stored.source;
    this.base = copy?.base ?? stored.source;
    this.sent = copy?.sent ?? [];
    if (copy) this.past.push(copy.base);
    this.receive(stored);
    if (copy) this.saveAfter(0);
  }

  get saved(): boolean {
    return this.source === this.stored.source;
  }

  /** Changes that follow one another in the same `field` are undone together. */
  change(source: string, field?: string) {
    if (source === this.source) return;
    if (field === undefined || field !== this.typingIn) this.past.push(this.source);
    this.past.splice(0, this.past.length - MOST_UNDOS);
    this.future.length = 0;
    this.show(source, field);
  }

  undo() {
    this.step(this.past, this.future);
  }

  redo() {
    this.step(this.future, this.past);
  }

  private step(from: string[], to: string[]) {
    const source = from.pop();
    if (source === undefined) return;
    to.push(this.source);
    this.show(source);
  }

  private show(source: string, field?: string) {
    this.source = source;
    this.typingIn = field;
    this.saveAfter(PAUSE_MS);
    this.changed();
  }

  private changed() {
    const { source, base, sent } = this;
    this.kept = this.copies.keep(this.saved && sent.length === 0 ? undefined : { source, base, sent });
    this.onChange?.();
  }

  private saveAfter(delay: number) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), delay);
  }

  /** Takes in the exercise as the server has it now. */
  private receive(stored: StoredExercise) {
    const ours = [this.base, this.source, ...this.sent].includes(stored.source);
    if (!ours && this.source === this.base) {
      this.past.push(this.source);
      this.source = stored.source;
    }
    this.stored = stored;
    this.conflict = !ours && !this.saved;
    if (!this.conflict) this.base = stored.source;
    this.sent = [];
    this.changed();
  }

  /** One request at a time, so that no older reply can follow a newer one. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.queue.then(work);
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  /** Makes a request whose reply holds the exercise. */
  exchange(request: () => Promise<StoredExercise>): Promise<void> {
    return this.inTurn(async () => this.receive(await request()));
  }

  refresh(): Promise<void> {
    return this.exchange(() => this.api.exercise(this.stored.id));
  }

  save(): Promise<void> {
    return this.inTurn(async () => {
      try {
        while (!this.conflict && (!this.saved || this.sent.length > 0)) await this.send();
        this.failure = undefined;
      } catch (error) {
        this.failure = messageOf(error);
        // Once the editor is closed, the next one takes the copy over.
        if (this.onChange && error instanceof ApiError && error.passing) this.saveAfter(RETRY_MS);
      }
      this.onChange?.();
    });
  }

  private async send() {
    const { id, serial } = this.stored;
    const { source } = this;
    this.sent = [...new Set([...this.sent, source])].slice(-5);
    this.changed();
    try {
      const stored = await this.api.saveDraft(id, source, serial);
      this.receive({ ...stored, source });
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 409)) throw error;
      const stored = await this.api.exercise(id);
      if (stored.serial === serial) throw error;
      this.receive(stored);
    }
  }

  /** Ends a conflict with this text. Each side that it is not is set aside. */
  resolve(source: string) {
    for (const side of [this.stored.source, this.source]) {
      if (side !== source && !this.copies.setAside(side)) download(`${this.stored.name}.yaml`, "text/yaml", side);
    }
    this.base = this.stored.source;
    this.conflict = false;
    this.change(source);
    this.show(source);
  }
}
