import katex from "katex";

const PIECES = /`[^`]*`|\\[^]|(\$\$?)((?:\\[^]|[^\\$])+)\1(?=(\d)?)/g;

/** Why a text's mathematics will not be drawn as meant, if it will not. The server reads no LaTeX, so it cannot tell. */
export function doubtAboutMathematics(text: string): string | undefined {
  for (const [whole, fence, source, digitAfter] of text.matchAll(PIECES)) {
    if (source === undefined) continue;
    if (digitAfter !== undefined && /^\d/.test(source))
      return `“${whole}” will be drawn as mathematics. Write \\$ for a dollar.`;
    try {
      katex.renderToString(source.replace(/\{\{[ \w.]+}}/g, "{1}"), { displayMode: fence === "$$", strict: false });
    } catch (error) {
      return `${whole} cannot be drawn. ${error instanceof katex.ParseError ? error.rawMessage : "It is not LaTeX"}.`;
    }
  }
  return undefined;
}
