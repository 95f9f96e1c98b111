/** The id of a page's content where the server has written it. */
export const NOTICE = "notice";

function opener(): Window | null {
  return window.opener as Window | null;
}

export function wireNotice() {
  document.getElementById("close-registration")?.addEventListener("click", () => {
    (opener() ?? parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
  });
}

/** The platform's frame, if this window was opened from it because it could keep no cookie. */
function waitingFrame(): Document | undefined {
  try {
    const page = opener()?.document;
    return page?.getElementById(NOTICE) ? page : undefined;
  } catch {
    // The platform opened this window itself.
    return undefined;
  }
}

/** A platform looks for the reply in the frame where it asked. */
export function returnToPlatform({ url, jwt }: { url: string; jwt: string }) {
  const page = waitingFrame() ?? document;
  const form = Object.assign(page.createElement("form"), { method: "post", action: url });
  form.append(Object.assign(page.createElement("input"), { type: "hidden", name: "JWT", value: jwt }));
  page.body.append(form);
  // A navigation that has not left yet would end with the window that began it.
  if (page !== document) page.defaultView?.addEventListener("pagehide", () => close());
  form.submit();
}
