import { textOf } from "../network/files";

export const FILE_TYPES = ".yaml,.yml,.txt";
const MOST_CHARACTERS = 256_000;

/** An exercise's file, in whichever encoding and with whichever line ends its editor saved it. */
export async function sourceIn(file: File): Promise<string> {
  const text = file.size > 4 * MOST_CHARACTERS ? undefined : await textOf(file);
  if (text === undefined || text.length > MOST_CHARACTERS)
    throw new Error(`${file.name} is longer than the 256,000 characters that an exercise can have.`);
  if (text.includes("\0")) throw new Error(`${file.name} is not a text file.`);
  if (text.trim() === "") throw new Error(`${file.name} is empty.`);
  return text.replace(/\r\n?/g, "\n");
}
