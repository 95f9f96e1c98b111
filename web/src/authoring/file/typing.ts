// What the form makes of the ways in which people type.

const NUMBER = /^\s*[-−+]?[.,]?\d(?:[\d.,']|\s(?=\d))*(?:e[-+]?\d+)?\s*/i;

/** What follows the number, even where the number itself is at fault. None if there is no number. */
export function unitIn(text: string): string | undefined {
  return NUMBER.test(text) ? text.replace(NUMBER, "").trim() : undefined;
}

/** Parts a list at its plainest separator, so that the commas in “5,5, 6” and “5,5 6” stay decimal marks. */
export function itemsIn(text: string): string[] {
  const separator = [/;/, /,\s/, /(?<=\d)\s+(?!0\d)(?=-?\d)/].find((each) => each.test(text)) ?? ",";
  return text
    .replace(/,$/, "")
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}
