import { route, send } from "./client";
import { beginSession, request, type User } from "./session";

/** What a launch from a learning platform needs next. */
export interface Step {
  need: "account" | "course" | "assignment" | "selection" | "nothing";
  platform: string;
  name: string;
  email?: string;
  emailTaken: boolean;
  /** That of the platform's course, or of the link where an assignment is needed. */
  title: string;
  choices: { id: string; title: string; points?: number }[];
  course?: string;
  destination?: string;
}

export function fetchStep(state: string): Promise<Step> {
  return send("GET", route`/lti/launches/${state}`);
}

/** With no credentials, it makes a new account. */
export function chooseAccount(state: string, credentials?: { email: string; password: string }): Promise<User> {
  return beginSession(route`/lti/launches/${state}/account`, credentials ?? {});
}

export function chooseCourse(
  state: string,
  choice: { course: string } | { title: string; timeZone: string },
): Promise<Step> {
  return request("POST", route`/lti/launches/${state}/course`, choice);
}

export function chooseAssignment(state: string, assignment: string): Promise<Step> {
  return request("POST", route`/lti/launches/${state}/assignment`, { assignment });
}

/** The signed reply for the platform. An empty choice adds nothing there. */
export function select(
  state: string,
  choice: { assignment?: string; wholeCourse?: true },
): Promise<{ url: string; jwt: string }> {
  return request("POST", route`/lti/launches/${state}/selection`, choice);
}
