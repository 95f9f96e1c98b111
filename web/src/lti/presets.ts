import type { PlatformSettings } from "../api/platforms";

export const KINDS = { canvas: "Canvas, hosted by Instructure", moodle: "Moodle", other: "Another platform" };

export type Kind = keyof typeof KINDS;

/** Hosted Canvas has this one issuer for every school, and serves its configuration there. */
const CANVAS_ISSUER = "https://canvas.instructure.com";

export function typedAddress(text: string): string {
  const address = text.trim().replace(/\/+$/, "");
  return address.includes("://") ? address : `https://${address}`;
}

/** The hosts that a dynamic registration may call. */
export function registrationHosts(kind: Kind, address: string): string[] {
  return kind === "canvas" ? [address, CANVAS_ISSUER] : [address];
}

export function preset(kind: Kind, address: string, toolUrl: string): PlatformSettings {
  const blank = {
    name: "",
    issuer: address,
    clientId: "",
    authorizationUrl: "",
    tokenUrl: "",
    keySetUrl: "",
    deployments: [],
    origins: [address],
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
