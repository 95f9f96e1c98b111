import type { ComponentChildren } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import type { Place } from "./routes";
import { Unavailable } from "./Unavailable";

/** Keeps a fault in drawing one page from freezing the app. The fault still reaches the console. */
export function Guarded({ place, children }: { place: Place; children: ComponentChildren }) {
  const [fault, forget] = useErrorBoundary(reportError) as [unknown, () => void];
  useEffect(forget, [place]);
  if (fault === undefined) return <>{children}</>;
  const reason = "This is a fault in Pinchlab. Work that you have handed in is safe.";
  return <Unavailable title="This page could not be drawn" reason={reason} retry={() => location.reload()} />;
}
