const DAY = { weekday: "short", day: "numeric", month: "short", year: "numeric" } as const;
const MINUTE = { hour: "2-digit", minute: "2-digit" } as const;

/**
 * A time as the clock reads in a zone, which is the browser's if none is given. One that comes with an offset is
 * shown as it came, so that a browser with old rules for summer time cannot move a deadline.
 */
export function clock(time: string, zone?: string, precision: "minute" | "second" = "minute"): string {
  const style = { ...DAY, ...MINUTE, second: precision === "second" ? ("2-digit" as const) : undefined };
  const inZone = (instant: string, timeZone?: string) =>
    new Date(instant).toLocaleString("en-GB", { ...style, timeZone }).replace(/^(\w+),/, "$1");
  const asWritten = time.replace(/[+-]\d\d:\d\d$/, "Z");
  if (zone !== undefined && asWritten !== time) return inZone(asWritten, "UTC");
  try {
    return inZone(time, zone);
  } catch {
    // The server knows a zone that this browser does not.
    return `${inZone(time, "UTC")} UTC`;
  }
}

export function zoneName(zone: string): string {
  return zone === "UTC" ? zone : `${zone.replaceAll("_", " ")} time`;
}

/** A course's time, as a field for a date and time holds it. */
export function asTyped(time?: string): string {
  return time?.slice(0, 16) ?? "";
}

/** A time that was left alone keeps its offset, which tells apart the hour that autumn repeats. */
export function asSent(typed: string, stored?: string): string | undefined {
  return typed === asTyped(stored) ? stored : typed || undefined;
}
