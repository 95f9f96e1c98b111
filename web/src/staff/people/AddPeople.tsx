import { useState } from "preact/hooks";
import { LinkToSend } from "../../accounts/links";
import type { Role } from "../../api/courses";
import { addMembers, type Enrolment, type Roster } from "../../api/members";
import { SelectField, TextField } from "../../page/Field";
import { Form } from "../../page/Form";
import { inCourse, Link } from "../../page/routes";
import { Title } from "../../page/Title";
import { useFields } from "../../page/useFields";
import { useCourse } from "../course";
import { Invitations } from "./Invitations";
import { OUTCOMES, ROLE_HELP, ROLES } from "./people";
import { RosterPreview } from "./RosterPreview";
import { RosterSource } from "./RosterSource";

export function AddPeople() {
  const { id } = useCourse();
  const [roster, setRoster] = useState<Roster>();
  const [added, setAdded] = useState<Enrolment[]>();
  return (
    <div class="ledger">
      <p class="eyebrow">
        <Link to={inCourse(id, "people")}>All people</Link>
      </p>
      <Title text={added ? "The roster is imported" : roster ? "Check the roster" : "Add people"} />
      {added ? (
        <>
          <p>
            {added.some(({ link }) => link) ? "Save the links below, then" : "Now"}{" "}
            <Link to={inCourse(id, "assignments")}>go on to the assignments</Link>.
          </p>
          <Invitations people={added} />
        </>
      ) : (
        roster && <RosterPreview roster={roster} onAdded={setAdded} onBack={() => setRoster(undefined)} />
      )}
      {/* It keeps what was pasted, for when the preview shows something to put right. */}
      <div hidden={roster !== undefined}>
        <div class="columns even">
          <div>
            <h2>From a roster</h2>
            <RosterSource onRead={setRoster} />
          </div>
          <div>
            <h2>One person</h2>
            <OnePerson />
            <h2>By a code</h2>
            <p>
              Students can also make their own accounts with a <Link to={inCourse(id, "settings")}>join code</Link>.
            </p>
          </div>
        </div>
      </div>
    </div>
  );
}

function OnePerson() {
  const { id, timeZone } = useCourse();
  const { values, change, text, choice } = useFields<{ name: string; email: string; role: Role }>({
    name: "",
    email: "",
    role: "student",
  });
  const [added, setAdded] = useState<Enrolment>();

  async function add() {
    setAdded(undefined);
    const [person] = await addMembers(id, [values]);
    if (!person || person.outcome === "refused")
      throw new Error(`${values.name} was not added: ${person?.problem ?? ""}`);
    setAdded(person);
    change({ name: "", email: "" });
    return `${person.name}: ${OUTCOMES[person.outcome].toLowerCase()}.`;
  }

  return (
    <>
      <Form submit="Add this person" onSubmit={add}>
        <div class="form-row">
          <TextField label="Name" required {...text("name")} />
          <TextField label="Email address or login" required {...text("email")} />
        </div>
        <SelectField label="Role" options={ROLES} help={ROLE_HELP} {...choice("role")} />
      </Form>
      {added?.link && <LinkToSend name={added.name} link={added.link} zone={timeZone} />}
    </>
  );
}
