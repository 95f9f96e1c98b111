import { route, send } from "./client";
import { beginSession, request, requestFile, type Rank, type User } from "./session";

/** Lets its holder choose an account's password, once. */
export interface OneTimeLink {
  token: string;
  expiresAt: string;
}

export interface Welcome {
  purpose: "setup" | "password";
  email?: string;
  name?: string;
}

export interface Identity {
  email: string;
  name: string;
}

export interface Credentials extends Identity {
  password: string;
}

export interface Account {
  id: string;
  email: string;
  name: string;
  rank: Rank;
  /** Whether it has a password. */
  active: boolean;
  viaPlatform: boolean;
  courses: number;
}

export interface Token {
  id: string;
  name: string;
  createdAt: string;
}

export function lookUpLink(token: string): Promise<Welcome> {
  return send("POST", "/links/lookup", { token });
}

export function redeemLink(token: string, credentials: Partial<Credentials>): Promise<User> {
  return beginSession("/links/use", { token, ...credentials });
}

export function register(code: string, credentials: Credentials): Promise<User> {
  return beginSession("/registrations", { code, ...credentials });
}

export function enrol(code: string): Promise<unknown> {
  return request("POST", "/enrolments", { code });
}

export function changePassword(current: string, password: string): Promise<unknown> {
  return request("PUT", "/account/password", { current, password });
}

export function exportOwnData(): Promise<Blob> {
  return requestFile("/account/data");
}

export async function fetchTokens(): Promise<Token[]> {
  return (await request<{ tokens: Token[] }>("GET", "/tokens")).tokens;
}

export function createToken(name: string): Promise<Token & { token: string }> {
  return request("POST", "/tokens", { name });
}

export function revokeToken(id: string): Promise<unknown> {
  return request("DELETE", route`/tokens/${id}`);
}

export function fetchAccounts(search: string): Promise<{ accounts: Account[]; total: number }> {
  return request("GET", route`/accounts?search=${search}`);
}

export function invite(account: Pick<Account, "email" | "name" | "rank">): Promise<OneTimeLink> {
  return request("POST", "/accounts", account);
}

export function saveRank(id: string, rank: Rank): Promise<unknown> {
  return request("PUT", route`/accounts/${id}/rank`, { rank });
}

export function correctAccount(id: string, identity: Identity): Promise<unknown> {
  return request("PUT", route`/accounts/${id}/identity`, identity);
}

export function linkForAccount(id: string): Promise<OneTimeLink> {
  return request("POST", route`/accounts/${id}/link`);
}

export function exportAccount(id: string): Promise<Blob> {
  return requestFile(route`/accounts/${id}/data`);
}

export function eraseAccount(id: string): Promise<unknown> {
  return request("DELETE", route`/accounts/${id}`);
}

export function fetchWaysIn(): Promise<{ password: boolean; platforms: { issuer: string }[] }> {
  return request("GET", "/account/ways-in");
}

export function detachAccount(id: string): Promise<unknown> {
  return request("DELETE", route`/accounts/${id}/platforms`);
}
