import type { Fault } from "../api/authoring";
import { useEditing } from "./editing";
import { Manuscript } from "./file/Manuscript";
import { pathOf } from "./file/paths";
import { placeInWords } from "./file/places";

/** Lines and the file's own names are for those who have the YAML before them. */
export function FaultText({ fault: { line, field, cause } }: { fault: Fault }) {
  const { reading, inYaml } = useEditing();
  const place =
    reading instanceof Manuscript && !inYaml
      ? placeInWords(reading, pathOf(field))
      : [line !== undefined && `Line ${line}`, field].filter(Boolean).join(", ");
  return (
    <>
      {place !== "" && <b>{place}: </b>}
      {cause}
      {/[.?]$/.test(cause) ? "" : "."}
    </>
  );
}

/** The server words its notes for the command line, with any place at the front. */
export function Note({ text }: { text: string }) {
  const [, field = "", cause = text] = /^line \d+, (\S+): (.*)$/s.exec(text) ?? [];
  const worded = cause.replace("“avoid: common-mistakes”", "The last tick under What varies");
  return (
    <p class="notice">
      <FaultText fault={{ field, cause: worded }} />
    </p>
  );
}
