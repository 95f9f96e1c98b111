/** The width of a letter in a figure, in pixels. It errs on the wide side, since the font is the reader's own. */
const LETTER = 7;

export function widthOf(text: string): number {
  return LETTER * text.length;
}
