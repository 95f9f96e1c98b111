import type { AuthoringApi } from "../../api/authoring";
import { edited, type Manuscript } from "./Manuscript";
import { quoted, untick } from "./parts";
import { isWithin } from "./paths";
import { removeDependants, valuesAsWritten } from "./removal";

const MOST_ROUNDS = 30;

/** A fault's cause, less the name of the result and the variant. */
const reasonOf = (cause: string) =>
  cause
    .replace(/ \(variant 0\)$/, "")
    .replace(/^\S+ has no value\. (.)/, (_, initial: string) => initial.toLowerCase());

function mend(file: Manuscript, field: string, cause: string): string[] {
  const [section = "", name = ""] = field.split(/[.[]/);
  if (!file.has([section, name])) return [];
  if (isWithin(field, `parts.${name}.unit`) || isWithin(field, `steps.${name}.unit`)) {
    file.remove([section, name, "unit"]);
    return ["answers take the unit of the table"];
  }
  const formula = file.text([section, name, "formula"]);
  if (cause.endsWith("needs dtMin") && file.has(["givens", "dtMin"]) && /^\w+\(streams\b[^()]*\)$/.test(formula)) {
    file.set(
      [section, name, "formula"],
      formula.replace(/\)$/, formula.includes(",") ? ", dtMin = dtMin)" : ", dtMin)"),
    );
    return ["the given dtMin takes the place of the contributions"];
  }
  // Utilities can be changed to suit, which costs less than all that needs them.
  if (cause.startsWith("utilities:"))
    return ["the utilities must be changed to suit, under “Drawings, utilities and other fields”"];
  if (section === "parts") {
    untick(file, name);
    return [`the part ${quoted(file, name)} is unticked (${cause})`];
  }
  if (section !== "steps" || formula.startsWith("targeting(")) return [];
  const said = removeDependants(file, [name], valuesAsWritten(file));
  file.remove([section, name]);
  return [`the step ${name} is removed (${cause})`, ...said];
}

/** Takes out what a new stream table has no answer to, such as the pinch of a threshold problem. */
export async function settle(api: AuthoringApi, start: string): Promise<{ source: string; said: string[] }> {
  let source = start;
  const said: string[] = [];
  for (let round = 0, last = ""; round < MOST_ROUNDS && source !== last; round++) {
    last = source;
    const [fault] = (await api.preview(source, 0)).faults;
    if (fault) source = edited(source, (file) => said.push(...mend(file, fault.field, reasonOf(fault.cause))));
  }
  return { source, said: [...new Set(said)] };
}
