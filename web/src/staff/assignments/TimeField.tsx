import { TextField } from "../../page/Field";
import { clock, zoneName } from "../../text/times";
import { useCourse } from "../course";

interface Props {
  label: string;
  name: string;
  value: string;
  onInput: (value: string) => void;
  /** What it means to leave it blank. */
  blank: string;
}

/** It says the time back in words, since browsers differ on the order of day and month. */
export function TimeField({ blank, ...field }: Props) {
  const { timeZone } = useCourse();
  const instant = `${field.value}Z`;
  const help =
    isNaN(Date.parse(instant)) || field.value === "" ? blank : `${clock(instant, "UTC")}, ${zoneName(timeZone)}.`;
  return <TextField {...field} type="datetime-local" help={help} />;
}
