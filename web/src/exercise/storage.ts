// Browsers may refuse storage. The page then works on, but cannot keep a draft.

export function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem("pinchlab/" + key) ?? "null");
  } catch {
    return null;
  }
}

/** Whether it was kept. */
export function keep(key: string, value: unknown): boolean {
  try {
    localStorage.setItem("pinchlab/" + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function forget(key: string) {
  try {
    localStorage.removeItem("pinchlab/" + key);
  } catch {
    // Then nothing was kept either.
  }
}
