import type { PlatformSettings } from "../api/platforms";

export const KINDS = { canvas: "Canvas, hosted by Instructure", moodle: "Moodle", other: "Another platform" };

export type Kind = keyof typeof KINDS;

/** Hosted Canvas has this one issuer for every school, and serves its configuration there. */
const CANVAS_ISSUER = "https://canvas.instructure.com";

export function typedAddresses(text: string): string[] {
  return text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((word) => (word.includes("://") ? word : `https://${word}`).replace(/\/+$/, ""));
}

/** The hosts that a dynamic registration may call. */
export function registrationHosts(kind: Kind, origins: string[]): string[] {
  return kind === "canvas" ? [...origins, CANVAS_ISSUER] : origins;
}

export function preset(kind: Kind, origins: string[], toolUrl: string): PlatformSettings {
  const [address = ""] = origins;
  const blank = {
    name: "",
    issuer: address,
    clientId: "",
    authorizationUrl: "",
    tokenUrl: "",
    keySetUrl: "",
    deployments: [],
    origins,
    toolUrl,
  };
  if (kind === "canvas") {
    return {
      ...blank,
      name: "Canvas",
      issuer: CANVAS_ISSUER,
      authorizationUrl: "https://sso.canvaslms.com/api/lti/authorize_redirect",
      tokenUrl: "https://sso.canvaslms.com/login/oauth2/token",
      keySetUrl: "https://sso.canvaslms.com/api/lti/security/jwks",
    };
  }
  return kind === "other"
    ? blank
    : {
        ...blank,
        name: "Moodle",
        authorizationUrl: `${address}/mod/lti/auth.php`,
        tokenUrl: `${address}/mod/lti/token.php`,
        keySetUrl: `${address}/mod/lti/certs.php`,
      };
}
