import { route } from "./client";
import { request } from "./session";

export interface PlatformSettings {
  name: string;
  issuer: string;
  clientId: string;
  authorizationUrl: string;
  tokenUrl: string;
  tokenAudience?: string;
  keySetUrl: string;
  deployments: string[];
  /** Where it lives besides the hosts of its three addresses. */
  origins: string[];
  toolUrl: string;
}

export interface Platform extends PlatformSettings {
  id: string;
}

export interface ToolKey {
  id: string;
  use: "next" | "signing" | "retired";
  createdAt: string;
}

export async function fetchPlatforms(): Promise<Platform[]> {
  return (await request<{ platforms: Platform[] }>("GET", "/lti/platforms")).platforms;
}

/** Without an id, it registers a new one. */
export function savePlatform(id: string | undefined, settings: PlatformSettings): Promise<Platform> {
  return id === undefined
    ? request("POST", "/lti/platforms", settings)
    : request("PUT", route`/lti/platforms/${id}`, settings);
}

export function removePlatform(id: string): Promise<unknown> {
  return request("DELETE", route`/lti/platforms/${id}`);
}

export function inviteRegistration(origins: string[], toolUrl: string): Promise<{ url: string; expiresAt: string }> {
  return request("POST", "/lti/invitations", { origins, toolUrl });
}

export async function fetchKeys(): Promise<ToolKey[]> {
  return (await request<{ keys: ToolKey[] }>("GET", "/lti/keys")).keys;
}

export function rotateKeys(): Promise<unknown> {
  return request("POST", "/lti/keys/rotations");
}
