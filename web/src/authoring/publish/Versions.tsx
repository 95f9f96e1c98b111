import { useState } from "preact/hooks";
import { download } from "../../page/download";
import { SelectField } from "../../page/Field";
import { Loaded } from "../../page/Loaded";
import { Outcome } from "../../page/Outcome";
import { useAction } from "../../page/useAction";
import { useCourse } from "../../staff/course";
import { clock } from "../../text/times";
import { useEditing } from "../editing";
import { capitalised } from "../file/places";
import { Difference } from "./Difference";

interface Text {
  id: string;
  name: string;
  details: (string | undefined)[];
  note?: string;
  source: () => Promise<string>;
  discard?: () => void;
}

export function Versions() {
  const { api, draft, writable, tell } = useEditing();
  const { id: exercise, name: fileName, versions, assignments } = draft.stored;
  const { timeZone } = useCourse();
  const action = useAction();
  const [discarded, setDiscarded] = useState(0);
  const [from, setFrom] = useState(`v${versions[draft.stored.unpublished ? 0 : 1]?.number ?? 1}`);
  const [to, setTo] = useState(draft.stored.unpublished || versions.length < 2 ? "draft" : `v${draft.stored.version}`);

  const texts: Text[] = [
    ...versions.map(({ number, publishedAt, author, note }) => ({
      id: `v${number}`,
      name: `version ${number}`,
      note,
      details: [
        publishedAt && clock(publishedAt, timeZone),
        author,
        ...assignments.filter(({ version }) => version === number).map(({ title }) => `in “${title}”`),
      ],
      source: () => api.version(exercise, number),
    })),
    ...draft.copies.asides().map(({ source, at }, index) => ({
      id: `aside${index}`,
      name: `set-aside draft ${index + 1}`,
      details: [clock(new Date(at).toISOString(), timeZone), "only in this browser"],
      source: () => Promise.resolve(source),
      discard() {
        draft.copies.discard(source);
        setDiscarded(discarded + 1);
      },
    })),
  ];
  const current: Text = { id: "draft", name: "the draft", details: [], source: () => Promise.resolve(draft.source) };
  const [before = current, after = current] = [from, to].map((id) => texts.find((text) => text.id === id));
  const options = Object.fromEntries([current, ...texts].map(({ id, name }) => [id, capitalised(name)]));

  async function restore({ name, source }: Text) {
    const old = draft.source;
    draft.change(await source());
    tell(`The draft is now the text of ${name}. Students see no change until you publish it.`, old !== draft.source);
  }

  return (
    <div class="versions">
      <h2>Versions</h2>
      {versions.length === 0 && <p class="muted">Nothing is published yet. A published version never changes.</p>}
      <ul class="exercise-list">
        {texts.map((text) => (
          <li key={text.id}>
            <span>
              <b>{capitalised(text.name)}</b> {text.note}
            </span>
            <span class="muted">{text.details.filter(Boolean).join(" · ")}</span>
            <span class="buttons">
              {writable && (
                <button
                  type="button"
                  class="quiet"
                  aria-label={`Restore ${text.name}`}
                  onClick={() => action.run(() => restore(text))}
                >
                  Restore
                </button>
              )}
              <button
                type="button"
                class="quiet"
                aria-label={`Download ${text.name}`}
                onClick={() =>
                  action.run(async () => download(`${fileName}-${text.id}.yaml`, "text/yaml", await text.source()))
                }
              >
                Download
              </button>
              {text.discard && (
                <button type="button" class="quiet" aria-label={`Discard ${text.name}`} onClick={text.discard}>
                  Discard
                </button>
              )}
            </span>
          </li>
        ))}
      </ul>
      <Outcome of={action} />
      {texts.length > 0 && (
        <>
          <h3>Differences</h3>
          <div class="form form-row">
            <SelectField label="From" value={before.id} options={options} onChange={setFrom} />
            <SelectField label="To" value={after.id} options={options} onChange={setTo} />
          </div>
          <Loaded
            key={[before.id, after.id, discarded, draft.source].join()}
            load={() => Promise.all([before.source(), after.source()])}
          >
            {([old, next]) => <Difference before={old} after={next} names={[before.name, after.name]} />}
          </Loaded>
        </>
      )}
    </div>
  );
}
