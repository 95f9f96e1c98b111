import { createContext, type ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import type { Fault } from "../../api/authoring";
import { useEditing } from "../editing";
import { FaultText } from "../FaultText";
import { fieldOf, isWithin, type Path } from "../file/paths";

/** The fields that have a spot in the form. */
export const Spots = createContext<string[]>([]);

/** The narrowest spot that holds the fault. The whole form's is blank. */
export function spotOf({ field }: Fault, spots: string[]): string {
  return spots
    .filter((spot) => isWithin(field, spot))
    .reduce((best, spot) => (spot.length > best.length ? spot : best), "");
}

/** Takes the cursor to a spot once it is drawn, and to its faulty input if it has one. */
export function focusOn(field: string) {
  requestAnimationFrame(() => {
    const spot = document.querySelector<HTMLElement>(`[data-spot="${CSS.escape(field)}"]`);
    const target =
      ["[aria-invalid=true]", "[type=text], textarea", "input, button"]
        .map((selector) => spot?.querySelector<HTMLElement>(`:is(${selector}):enabled`))
        .find(Boolean) ?? spot;
    for (let fold = target?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: "center" });
  });
}

export function FaultsAt({ field }: { field: string }) {
  const { faults } = useEditing();
  const spots = useContext(Spots);
  return (
    <>
      {faults
        .filter((fault) => spotOf(fault, spots) === field)
        .map((fault) => (
          <p class="failure">
            <FaultText fault={fault} />
          </p>
        ))}
    </>
  );
}

/** Shows under its children the faults of a place in the file that no narrower spot shows. */
export function Spot({ path, class: style, children }: { path: Path; class?: string; children: ComponentChildren }) {
  return (
    <div class={style} data-spot={fieldOf(path)} tabIndex={-1}>
      {children}
      <FaultsAt field={fieldOf(path)} />
    </div>
  );
}
