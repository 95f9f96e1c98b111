import { useEffect, useState } from "preact/hooks";
import type { NumberFormat } from "../api/session";
import type { Reading } from "../api/sheet";
import type { Desk } from "./desk";

const PAUSE_MS = 200;

/** How the server reads this text. It is asked, so that the preview and the marking can never disagree. */
export function useReading(desk: Desk, part: string, text: string, format: NumberFormat): Reading {
  const [reading, setReading] = useState<Reading>({});
  useEffect(() => {
    if (text.trim() === "") {
      setReading({});
      return;
    }
    let wanted = true;
    const timer = setTimeout(() => {
      void desk
        .reading(part, text)
        .catch(() => ({}))
        .then((reply) => wanted && setReading(reply));
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [text, format]);
  return reading;
}
