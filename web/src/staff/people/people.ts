import type { Role } from "../../api/courses";
import type { Enrolment, Person } from "../../api/members";

export const ROLES: Record<Role, string> = { student: "Student", assistant: "Assistant", instructor: "Instructor" };

export const ROLE_HELP =
  "An assistant sees everything, and gives extensions and overrides. An instructor also changes the exercises, assignments and people, and regrades.";

export const OUTCOMES: Record<Enrolment["outcome"], string> = {
  "new-account": "New account",
  enrolled: "Enrolled, with an existing account",
  updated: "Details updated",
  unchanged: "Already in the course",
  refused: "Left out",
};

const ALPHABET = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

export function byName(one: Person, other: Person): number {
  return ALPHABET.compare(one.name, other.name);
}

function plain(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Whether each word is somewhere in the person's details, whatever its case and accents. */
export function matches({ name, email, studentNumber, login, section, role }: Person, search: string): boolean {
  const details = plain([name, email, studentNumber, login, section, role === "student" ? "" : role].join(" "));
  return plain(search)
    .split(/\s+/)
    .every((word) => details.includes(word));
}

/** The server gives simulated students made-up addresses, which nobody needs to read. */
export function isSimulated({ email }: { email: string }): boolean {
  return email.endsWith("@simulated.invalid");
}
