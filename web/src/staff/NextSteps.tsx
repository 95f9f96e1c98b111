import { fetchPublished } from "../api/assignments";
import { fetchMembers } from "../api/members";
import { Loaded } from "../page/Loaded";
import { inCourse, Link } from "../page/routes";

/** Leads an instructor from a new course to its first assignment. */
export function NextSteps({ course }: { course: string }) {
  return (
    <Loaded load={() => Promise.all([fetchPublished(course), fetchMembers(course)])}>
      {([exercises, members]) => {
        const steps = [
          {
            words: "Write an exercise",
            detail: "Start from a template and publish it, or add those that come with Pinchlab.",
            path: ["exercises"],
            done: exercises.length > 0,
          },
          {
            words: "Add students",
            detail: "Import a roster, or give out a join code.",
            path: ["people", "add"],
            done: members.some(({ role }) => role === "student"),
          },
          {
            words: "Set an assignment",
            detail: "Choose its exercises, its deadline and how much feedback it gives.",
            path: ["assignments", "new"],
            done: false,
          },
        ];
        return (
          <ol class="entries next-steps" aria-label="Next steps">
            {steps.map(({ words, detail, path, done }, index) => (
              <li>
                <span>
                  {index + 1}. <Link to={inCourse(course, ...path)}>{words}</Link>
                  <span class="detail">{detail}</span>
                </span>
                {done && <span class="done">✓ Done</span>}
              </li>
            ))}
          </ol>
        );
      }}
    </Loaded>
  );
}
