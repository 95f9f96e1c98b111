import type { Fault } from "../api/authoring";

export function FaultText({ fault: { line, field, cause } }: { fault: Fault }) {
  const place = [line !== undefined && `Line ${line}`, field].filter(Boolean).join(", ");
  return (
    <>
      {place !== "" && <b>{place}: </b>}
      {cause}
      {/[.?]$/.test(cause) ? "" : "."}
    </>
  );
}
