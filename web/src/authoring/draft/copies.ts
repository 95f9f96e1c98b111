import { keep, recall } from "../../exercise/storage";

/** Text that the server does not have yet. */
export interface Copy {
  source: string;
  /** The server's draft that it was made from. */
  base: string;
  /** Texts that were sent with no reply, any of which the server may hold. */
  sent: string[];
}

/** The side of a conflict that was not chosen. */
export interface SetAside {
  source: string;
  at: string;
}

/** What this browser keeps of one user's work on one exercise. Each open editor has a copy of its own. */
export function browserCopies(user: string, exercise: string) {
  const key = `authoring/${user}/${exercise}`;
  const own = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const all = () => (recall(`${key}/unsaved`) as Record<string, Copy> | null) ?? {};
  const asides = () => (recall(`${key}/aside`) as SetAside[] | null) ?? [];
  const setAside = (source: string) =>
    keep(`${key}/aside`, [
      { source, at: new Date().toISOString() },
      ...asides().filter((old) => old.source !== source),
    ]);
  return {
    asides,
    setAside,
    discard: (source: string) =>
      keep(
        `${key}/aside`,
        asides().filter((old) => old.source !== source),
      ),

    /** Whether it was kept. */
    keep(copy: Copy | undefined): boolean {
      const others = Object.entries(all()).filter(([editor]) => editor !== own);
      return keep(`${key}/unsaved`, Object.fromEntries(copy ? [...others, [own, copy] as const] : others));
    },

    /** Takes over the newest copy that an earlier editor left, and sets any others aside. */
    inherit(stored: string): Copy | undefined {
      const copies = Object.values(all()).filter(({ source }) => source !== stored);
      const newest = copies.pop();
      if (copies.every(({ source }) => setAside(source))) keep(`${key}/unsaved`, newest ? { [own]: newest } : {});
      return newest;
    },
  };
}

export type BrowserCopies = ReturnType<typeof browserCopies>;
