// Parts that are unticked stay in the file as a block of comments, so that nothing of them is lost. While the file is
// being edited, that block is read as one more section, `unasked`.

const HEADING = "# Not asked:";
const AS_COMMENTS = /^# Not asked:\n((?:#(?: {3}.*)?(?:\n|$))+)/m;
const AS_SECTION = /^unasked:\n((?:(?: {2}.*)?\n)+)/m;

export function uncommented(source: string): string {
  return source.replace(AS_COMMENTS, (_, block: string) => `unasked:\n${block.replace(/^# ?/gm, "")}`);
}

export function commented(source: string): string {
  return source.replace(AS_SECTION, (_, block: string) => {
    const lines = block.replace(/\n+$/, "").split("\n");
    const gap = block.endsWith("\n\n") ? "\n" : "";
    return `${HEADING}\n${lines.map((line) => (line === "" ? "#\n" : `# ${line}\n`)).join("")}${gap}`;
  });
}
