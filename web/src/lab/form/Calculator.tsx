import type { ComponentChildren } from "preact";
import { Result } from "../result/Result";
import { useCalculation } from "../result/useCalculation";
import { Fields } from "./Fields";
import { useForm, type Group } from "./useForm";

interface Props<T> {
  /** What its inputs are kept under. */
  name: string;
  title: string;
  lead: string;
  groups: Group[];
  ask: (request: object) => Promise<T>;
  children: (value: T) => ComponentChildren;
}

/** A section whose form is the whole of its request. */
export function Calculator<T>({ name, title, lead, groups, ask, children }: Props<T>) {
  const form = useForm(name, groups);
  const result = useCalculation(form.read, ask, form.nameOf);
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <p class="lead">{lead}</p>
      <div class={groups.length > 1 ? "spread" : "bench"}>
        <Fields form={form} fault={result.fault} />
        <Result of={result}>{children}</Result>
      </div>
    </section>
  );
}
