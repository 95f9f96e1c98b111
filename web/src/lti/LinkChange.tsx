import { changeLink, type ResourceLink } from "../api/connections";
import { SelectField } from "../page/Field";
import { Form } from "../page/Form";
import { Loaded } from "../page/Loaded";
import { useFields } from "../page/useFields";
import { assignmentsOf, useCourse } from "../staff/course";

function choices(items: { id: string; title: string }[]): Record<string, string> {
  return { "": "Choose…", ...Object.fromEntries(items.map(({ id, title }) => [id, title])) };
}

export function LinkChange({ links, onChange }: { links: ResourceLink[]; onChange: () => void }) {
  const course = useCourse();
  const { values, choice } = useFields({ link: "", assignment: "" });

  async function send() {
    if (values.link === "" || values.assignment === "") throw new Error("Choose a link and an assignment.");
    await changeLink(course.id, values.link, values.assignment);
    onChange();
    return "Changed.";
  }

  return (
    <details>
      <summary>Give a link another assignment</summary>
      <Form submit="Change the link" onSubmit={send}>
        <p>
          The marks that went to its column are replaced, or cleared for students who have none in the new assignment.
        </p>
        <div class="form-row">
          <SelectField label="Link" options={choices(links)} {...choice("link")} />
          <Loaded load={() => assignmentsOf(course.id)}>
            {(assignments) => (
              <SelectField label="Assignment" options={choices(assignments)} {...choice("assignment")} />
            )}
          </Loaded>
        </div>
      </Form>
    </details>
  );
}
