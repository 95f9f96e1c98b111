import { useState } from "preact/hooks";
import { authoringApi, type AuthoringApi } from "../api/authoring";
import { fetchCourses } from "../api/courses";
import { Field, TextField } from "../page/Field";
import { Form } from "../page/Form";
import { Loaded } from "../page/Loaded";
import { inCourse, Link, navigate } from "../page/routes";
import { Title } from "../page/Title";
import { edited } from "./file/Manuscript";
import { FILE_TYPES, sourceIn } from "./opening";

const TEMPLATES: Partial<Record<string, [string, string]>> = {
  targeting: ["Targeting", "From a stream table to the utility targets and the pinch."],
  network: ["Network", "The targets, then a network that the student draws. Any valid design earns its marks."],
  sizing: ["Sizing", "The duty, the mean temperature difference and the area of an exchanger."],
  rating: ["Rating", "The outlets and the duty of a given exchanger."],
  exergy: ["Exergy", "The exergy that two streams gain and give up, and what is lost between them."],
};

const BLANK = "format: 1\ntitle: A new exercise\ntext: State the problem here.\navoid: common-mistakes\n";

interface Original {
  key: string;
  title: string;
  source: () => Promise<string>;
}

async function starts(api: AuthoringApi) {
  const [{ templates, included }, { courses }] = await Promise.all([api.templates(), fetchCourses()]);
  const taught = await Promise.all(
    courses
      .filter(({ role }) => role !== "student")
      .map(async ({ id: course, title: group }) => {
        const other = authoringApi(course);
        const originals = (await other.list()).map(({ id, title }) => ({
          key: `${course}/${id}`,
          title,
          source: async () => (await other.exercise(id)).source,
        }));
        return { group, originals };
      }),
  );
  const own = included.map(({ id, title, source }): Original => ({
    key: id,
    title,
    source: () => Promise.resolve(source),
  }));
  const groups = [...taught, { group: "Included with Pinchlab", originals: own }];
  return { templates, groups: groups.filter(({ originals }) => originals.length > 0) };
}

export function NewExercise({ api }: { api: AuthoringApi }) {
  return (
    <>
      <p class="eyebrow">
        <Link to={inCourse(api.course, "exercises")}>All exercises</Link>
      </p>
      <Title text="New exercise" />
      <Loaded load={() => starts(api)}>{(found) => <Choice api={api} {...found} />}</Loaded>
    </>
  );
}

function Choice({ api, templates, groups }: { api: AuthoringApi } & Awaited<ReturnType<typeof starts>>) {
  const originals = groups.flatMap((each) => each.originals);
  const [start, setStart] = useState(templates[0]?.id ?? "copy");
  const [copied, setCopied] = useState(originals[0]?.key);
  const [upload, setUpload] = useState<File>();
  const [title, setTitle] = useState("");
  const options = [
    ...templates.map(({ id, title }) => [id, ...(TEMPLATES[id] ?? [title, ""])]),
    ["blank", "A blank page", "Your own givens and formulas, for any other problem."],
    ["copy", "A copy", "Of an included exercise, or of one in a course that you teach."],
    ["file", "A file", "An exercise that was downloaded from Pinchlab, or written as YAML."],
  ];

  function chosen(): Promise<string> | string | undefined {
    if (start === "blank") return BLANK;
    if (start === "file") return upload && sourceIn(upload);
    if (start === "copy") return originals.find(({ key }) => key === copied)?.source();
    return templates.find(({ id }) => id === start)?.source;
  }

  async function create() {
    const source = await chosen();
    if (source === undefined) throw new Error("Choose what to start from.");
    const titled = title.trim() === "" ? source : edited(source, (file) => file.set(["title"], title.trim()));
    navigate(inCourse(api.course, "exercises", (await api.create(titled)).id), "replace");
  }

  return (
    <Form submit="Create the exercise" onSubmit={create}>
      <fieldset class="starts">
        <legend>Start from</legend>
        {options.map(([id = "", name, words]) => (
          <label class="tick">
            <input type="radio" name="start" checked={start === id} onChange={() => setStart(id)} />
            <span>
              <b>{name}</b> <span class="muted">{words}</span>
            </span>
          </label>
        ))}
      </fieldset>
      {start === "copy" && (
        <Field label="Exercise to copy">
          {(control) => (
            <select {...control} value={copied} onChange={(event) => setCopied(event.currentTarget.value)}>
              {groups.map(({ group, originals }) => (
                <optgroup label={group}>
                  {originals.map(({ key, title }) => (
                    <option value={key}>{title}</option>
                  ))}
                </optgroup>
              ))}
            </select>
          )}
        </Field>
      )}
      {start === "file" && (
        <Field label="File to open">
          {(control) => (
            <input
              {...control}
              type="file"
              accept={FILE_TYPES}
              onChange={(event) => setUpload(event.currentTarget.files?.[0])}
            />
          )}
        </Field>
      )}
      <TextField
        label="Title"
        value={title}
        onInput={setTitle}
        help="Left blank, it keeps the title of what you start from."
      />
    </Form>
  );
}
