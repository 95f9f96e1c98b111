const LIST = new Intl.ListFormat("en-GB");

/** As in “a, b and c”. */
export function listed(items: string[]): string {
  return LIST.format(items);
}
