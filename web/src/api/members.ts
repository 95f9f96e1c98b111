import type { Identity, OneTimeLink } from "./accounts";
import { route } from "./client";
import type { Role } from "./courses";
import { request, requestFile } from "./session";

export interface Person extends Identity {
  role?: Role;
  studentNumber?: string;
  lmsId?: string;
  login?: string;
  section?: string;
}

export interface Member extends Person {
  id: string;
  role: Role;
  /** Whether they have a password. */
  active: boolean;
  selfRegistered: boolean;
  viaPlatform: boolean;
}

/** A person, with what adding them to the course does. */
export interface Enrolment extends Person {
  outcome: "new-account" | "enrolled" | "updated" | "unchanged" | "refused";
  problem?: string;
  row?: number;
  link?: OneTimeLink;
}

export interface Roster {
  people: Enrolment[];
  notes: string[];
  /** Students of the course who are not in the file. */
  absent: Person[];
}

export async function fetchMembers(course: string): Promise<Member[]> {
  return (await request<{ members: Member[] }>("GET", route`/courses/${course}/members`)).members;
}

export function readRoster(course: string, file: Blob, sheet: string): Promise<Roster> {
  return request("POST", route`/courses/${course}/roster` + (sheet === "" ? "" : route`?sheet=${sheet}`), file);
}

export async function addMembers(course: string, added: Person[]): Promise<Enrolment[]> {
  const people = added.map(({ email, name, role, studentNumber, lmsId, login, section }) => ({
    email,
    name,
    role,
    studentNumber,
    lmsId,
    login,
    section,
  }));
  return (await request<{ people: Enrolment[] }>("POST", route`/courses/${course}/members`, { people })).people;
}

export function saveRole(course: string, id: string, role: Role): Promise<unknown> {
  return request("PUT", route`/courses/${course}/members/${id}`, { role });
}

export function correctMember(course: string, id: string, identity: Identity): Promise<unknown> {
  return request("PUT", route`/courses/${course}/members/${id}/identity`, identity);
}

export function removeMember(course: string, id: string): Promise<unknown> {
  return request("DELETE", route`/courses/${course}/members/${id}`);
}

export function linkForMember(course: string, id: string): Promise<OneTimeLink> {
  return request("POST", route`/courses/${course}/members/${id}/link`);
}

export function exportMember(course: string, id: string): Promise<Blob> {
  return requestFile(route`/courses/${course}/members/${id}/data`);
}

export function eraseMember(course: string, id: string): Promise<unknown> {
  return request("DELETE", route`/courses/${course}/members/${id}/data`);
}
