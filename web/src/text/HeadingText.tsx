import { Markdown } from "./Markdown";

/** A symbol's letters, for a label that cannot be typeset. */
export function spoken(markdown: string): string {
  return markdown
    .replace(/\\(mathrm|mathit|text)/g, "")
    .replace(/[\\$*_{}]+/g, " ")
    .replace(/ +/g, " ")
    .trim();
}

/** Not every screen reader can name a column from mathematics alone. */
export function HeadingText({ markdown }: { markdown: string }) {
  return markdown.includes("$") ? (
    <>
      <span aria-hidden="true">
        <Markdown text={markdown} inline />
      </span>
      <span class="unseen">{spoken(markdown)}</span>
    </>
  ) : (
    <Markdown text={markdown} inline />
  );
}
