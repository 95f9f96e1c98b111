import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { AuthoringApi, Fault, StoredExercise } from "../api/authoring";
import type { User } from "../api/session";
import { inCourse, Link, navigate } from "../page/routes";
import { Conflict } from "./draft/Conflict";
import { useDraft } from "./draft/useDraft";
import { EditingContext, type Editing } from "./editing";
import { stateOf } from "./ExerciseList";
import { edited, Manuscript } from "./file/Manuscript";
import { ExerciseForm } from "./form/ExerciseForm";
import { Messages, type Notice } from "./Messages";
import { KeyCheck } from "./preview/KeyCheck";
import { PreviewPane } from "./preview/PreviewPane";
import { usePreview } from "./preview/usePreview";
import { Publish, type Checked } from "./publish/Publish";
import { Versions } from "./publish/Versions";
import { Toolbar, VIEWS } from "./Toolbar";
import { YamlView } from "./YamlView";

export interface EditorProps {
  api: AuthoringApi;
  user: User;
  opened: StoredExercise;
  writable: boolean;
  view: string;
}

export function Editor({ api, user, opened, writable, view: asked }: EditorProps) {
  const view = Object.hasOwn(VIEWS, asked) ? asked : "form";
  const draft = useDraft(api, user, opened, writable);
  const { source, stored } = draft;
  const reading = useMemo(() => Manuscript.read(source), [source]);
  const previewing = usePreview(api, source);
  const [notice, setNotice] = useState<Notice>();
  const [checked, setChecked] = useState<Checked>();
  const [sought, setSought] = useState<{ fault: Fault }>();
  const heading = useRef<HTMLHeadingElement>(null);
  const title = (reading instanceof Manuscript && reading.text(["title"]).trim()) || stored.title;
  const addressOf = (to: string) => inCourse(api.course, "exercises", opened.id, ...(to === "form" ? [] : [to]));

  // Not a Title, which would take the focus at each letter typed into the title's field.
  useLayoutEffect(() => void (document.title = `${title} · Pinchlab`), [title]);
  useLayoutEffect(() => heading.current?.focus({ preventScroll: true }), []);

  // An exercise has no parts until its steps are written, and the form says so more gently.
  const unbegun = view === "form" && reading instanceof Manuscript && !reading.has(["parts"]);
  const found = (checked?.source === source ? checked.check.faults : previewing.faults).filter(
    ({ field }) => !(unbegun && field === "parts"),
  );
  const tell = (text: string, changed = true) => setNotice({ text, changed, source: draft.source });
  const editing: Editing = {
    api,
    draft,
    writable,
    reading,
    faults: reading instanceof Manuscript || (previewing.current && found.length > 0) ? found : [reading],
    inYaml: view === "yaml",
    outline: previewing.outline,
    tell,
    edit(change, field) {
      let said: unknown;
      const before = draft.source;
      if (writable)
        draft.change(
          edited(draft.source, (file) => (said = change(file))),
          field,
        );
      if (typeof said === "string") tell(said, draft.source !== before);
    },
    show(fault, to = view === "yaml" || !(reading instanceof Manuscript) ? "yaml" : "form") {
      if (to !== view) navigate(addressOf(to));
      setSought({ fault });
    },
  };
  const seeking = { sought: sought?.fault, onFound: () => setSought(undefined) };
  const writing = view === "form" || view === "yaml";

  return (
    <EditingContext.Provider value={editing}>
      <p class="eyebrow">
        <Link to={inCourse(api.course, "exercises")}>All exercises</Link> ›{" "}
        {stateOf({ ...stored, unpublished: stored.unpublished || !draft.saved })}
      </p>
      <h1 ref={heading} tabIndex={-1}>
        {title}
      </h1>
      <Toolbar view={view} addressOf={addressOf} />
      {draft.conflict && <Conflict draft={draft} />}
      <div class={writing ? "spreads beside" : "spreads"}>
        {writing && (
          <div>
            {view === "form" ? <ExerciseForm {...seeking} notes={previewing.notes} /> : <YamlView {...seeking} />}
            <Messages notice={notice} onDismiss={() => setNotice(undefined)} />
          </div>
        )}
        {(writing || view === "preview") && <PreviewPane key="preview" user={user} previewing={previewing} />}
      </div>
      {view === "key" && <KeyCheck user={user} previewing={previewing} />}
      {view === "versions" && <Versions />}
      {view === "publish" && <Publish checked={checked} onChecked={setChecked} />}
      {!writing && <Messages notice={notice} onDismiss={() => setNotice(undefined)} faults={view !== "publish"} />}
    </EditingContext.Provider>
  );
}
