import { route } from "./client";
import type { Member } from "./members";
import { request } from "./session";

/** A learning platform's course that leads to this one. */
export interface Connection {
  id: string;
  platform: string;
  title: string;
  /** Whether the platform offers it. */
  roster: boolean;
  syncedAt?: string;
  links: ResourceLink[];
}

export interface ResourceLink {
  id: string;
  title: string;
  assignment: string;
  assignmentTitle: string;
  /** Whether it has a column in the platform's gradebook. */
  graded: boolean;
  sent: number;
  pending: number;
  withheld: number;
  failed: number;
}

export interface Undelivered {
  student: string;
  name: string;
  assignment: string;
  link: string;
  state: "pending" | "failed";
  problem?: string;
  nextTry?: string;
}

export interface Deliveries {
  connections: Connection[];
  undelivered: Undelivered[];
  unconnected: Member[];
}

export interface Match {
  subject: string;
  account: string;
}

export interface SyncedRoster {
  listed: number;
  added: number;
  /** Not added, since an account has their address. With `member`, the instructor may vouch that it is theirs. */
  namesakes: { subject: string; name: string; email: string; member?: Member }[];
  absent: Member[];
}

/** A large class comes in many pages. */
const ROSTER_LIMIT_MS = 115_000;

export function fetchDeliveries(course: string): Promise<Deliveries> {
  return request("GET", route`/courses/${course}/lti`);
}

export function countOf(state: "pending" | "failed" | "withheld", { connections }: Deliveries): number {
  return connections.flatMap(({ links }) => links).reduce((sum, link) => sum + link[state], 0);
}

export function retryMarks(course: string, all: boolean): Promise<unknown> {
  return request("POST", route`/courses/${course}/lti/retries`, { all });
}

export function changeLink(course: string, link: string, assignment: string): Promise<unknown> {
  return request("PUT", route`/courses/${course}/lti/links/${link}`, { assignment });
}

export function forgetLink(course: string, link: string): Promise<unknown> {
  return request("DELETE", route`/courses/${course}/lti/links/${link}`);
}

export function disconnect(course: string, connection: string): Promise<unknown> {
  return request("DELETE", route`/courses/${course}/lti/connections/${connection}`);
}

export function syncRoster(course: string, connection: string, matches: Match[]): Promise<SyncedRoster> {
  return request(
    "POST",
    route`/courses/${course}/lti/connections/${connection}/roster`,
    { matches },
    {},
    { limitMs: ROSTER_LIMIT_MS },
  );
}
