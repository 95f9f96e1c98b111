import type { AuthoringApi } from "../../api/authoring";
import { edited, type Manuscript } from "./Manuscript";
import { untick } from "./parts";
import { isWithin } from "./paths";
import { removeDependants, valuesAsWritten } from "./removal";

const MOST_ROUNDS = 30;

function mend(file: Manuscript, field: string, cause: string): string[] {
  const [section = "", name = ""] = field.split(/[.[]/);
  if (!file.has([section, name])) return [];
  if (isWithin(field, `parts.${name}.unit`) || isWithin(field, `steps.${name}.unit`)) {
    file.remove([section, name, "unit"]);
    return ["answers take the unit of the table"];
  }
  if (section === "parts") {
    untick(file, name);
    return [`the part ${name} is unticked (${cause})`];
  }
  if (section !== "steps" || file.text([section, name, "formula"]).startsWith("targeting(")) return [];
  const said = removeDependants(file, [name], valuesAsWritten(file));
  file.remove([section, name]);
  return [`the step ${name} is removed (${cause})`, ...said];
}

/** Takes out what a new stream table has no answer to, such as the pinch of a threshold problem. */
export async function settle(api: AuthoringApi, start: string): Promise<{ source: string; said: string[] }> {
  let source = start;
  const said: string[] = [];
  for (let round = 0, count = -1; round < MOST_ROUNDS && said.length > count; round++) {
    count = said.length;
    const [fault] = (await api.preview(source, 0)).faults;
    if (fault) source = edited(source, (file) => said.push(...mend(file, fault.field, fault.cause)));
  }
  return { source, said: [...new Set(said)] };
}
