import { useRef, useState } from "preact/hooks";
import { readRoster, type Roster } from "../../api/members";
import { Field, TextField } from "../../page/Field";
import { Form } from "../../page/Form";
import { useCourse } from "../course";

/** Takes a file or pasted cells, whichever was given last. */
export function RosterSource({ onRead }: { onRead: (roster: Roster) => void }) {
  const { id } = useCourse();
  const picker = useRef<HTMLInputElement>(null);
  const [file, setFile] = useState<File>();
  const [cells, setCells] = useState("");
  const [sheet, setSheet] = useState("");

  function choose(chosen?: File) {
    setFile(chosen);
    setSheet("");
    if (chosen) setCells("");
    else if (picker.current) picker.current.value = "";
  }

  async function read() {
    if (!file && cells.trim() === "") throw new Error("Choose a file or paste some cells first.");
    // A browser will not read a file that was saved again since it was chosen.
    const content = await (file ?? new Blob([cells])).arrayBuffer().catch(() => {
      choose(undefined);
      throw new Error("The file has changed or moved. Choose it again.");
    });
    onRead(await readRoster(id, new Blob([content]), sheet.trim()));
  }

  return (
    <Form submit="Preview the roster" onSubmit={read}>
      <Field label="Roster file" help="CSV or xlsx, as Excel, Canvas or Moodle saves it.">
        {(control) => (
          <input
            {...control}
            ref={picker}
            type="file"
            accept=".csv,.tsv,.txt,.xlsx"
            onChange={(event) => choose(event.currentTarget.files?.[0])}
          />
        )}
      </Field>
      {file?.name.toLowerCase().endsWith(".xlsx") && (
        <TextField
          label="Sheet"
          name="sheet"
          help="Needed only if the wrong sheet is read."
          value={sheet}
          onInput={setSheet}
        />
      )}
      <Field label="Or paste cells" help="With a row of headings, such as Name, Email, Student number and Section.">
        {(control) => (
          <textarea
            {...control}
            rows={4}
            spellcheck={false}
            value={cells}
            onInput={(event) => {
              setCells(event.currentTarget.value);
              choose(undefined);
            }}
          />
        )}
      </Field>
    </Form>
  );
}
