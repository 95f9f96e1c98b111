import { disconnect, forgetLink, type Connection, type ResourceLink } from "../api/connections";
import { ActionButton } from "../page/ActionButton";
import { confirm } from "../page/confirm";
import { inCourse, Link } from "../page/routes";
import { TextTable } from "../page/TextTable";
import { useCourse } from "../staff/course";
import { LinkChange } from "./LinkChange";
import { PlatformRoster } from "./PlatformRoster";

function tally({ graded, sent, pending, withheld, failed }: ResourceLink): string {
  const counts = Object.entries({ sent, pending, "held back": withheld, failed }).filter(([, count]) => count > 0);
  return graded
    ? counts.map(([words, count]) => `${count} ${words}`).join(", ") || "None yet"
    : "It has no gradebook column";
}

export function ConnectionSection({ connection, onChange }: { connection: Connection; onChange: () => void }) {
  const course = useCourse();
  const { id, title, platform, links } = connection;
  const instructs = course.role === "instructor";

  async function forget(link: ResourceLink) {
    const text = `For a link that is gone from ${platform}. Its marks there stay. If someone opens it again, it comes back.`;
    if (await confirm({ title: `Forget “${link.title}”?`, text, action: "Forget" }))
      await forgetLink(course.id, link.id).then(onChange);
  }

  async function end() {
    const text = `Students can no longer come in from ${platform}, and no more marks go there. The members and their work stay.`;
    if (await confirm({ title: `Disconnect “${title}”?`, text, action: "Disconnect" }))
      await disconnect(course.id, id).then(onChange);
  }

  return (
    <section aria-label={`${title} in ${platform}`}>
      <h2>
        {title} in {platform}
      </h2>
      <TextTable
        caption={`Links in ${title}`}
        rows={links}
        columns={{
          Link: (link) => link.title,
          Assignment: (link) => (
            <Link to={inCourse(course.id, "assignments", link.assignment)}>{link.assignmentTitle}</Link>
          ),
          Marks: tally,
          Action: (link) =>
            instructs && (
              <ActionButton class="quiet" label={`Forget ${link.title}`} work={() => forget(link)}>
                Forget
              </ActionButton>
            ),
        }}
      />
      <p class="help">A link with marks is listed, and gets them, once anyone has opened it in {platform}.</p>
      {instructs && (
        <>
          {links.length > 0 && <LinkChange links={links} onChange={onChange} />}
          <PlatformRoster connection={connection} onChange={onChange} />
          <h3>Disconnecting</h3>
          <ActionButton class="quiet" work={end}>
            Disconnect from {platform}
          </ActionButton>
        </>
      )}
    </section>
  );
}
