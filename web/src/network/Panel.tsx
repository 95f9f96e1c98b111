import { useLayoutEffect, useRef } from "preact/hooks";
import { figures } from "../text/numbers";
import { addUnit, drawnZone, openLoad, zoneName, type Editing, type Spot } from "./editing";
import { withSplit } from "./edits";
import { positionAt, unitNamed } from "./paths";
import { SplitPanel } from "./SplitPanel";
import { UnitPanel } from "./UnitPanel";

/** What can be done with whatever is selected. */
export function Panel({ editing }: { editing: Editing }) {
  const frame = useRef<HTMLDivElement>(null);
  const hadFocus = frame.current?.contains(document.activeElement) ?? false;
  // Most buttons here remove themselves, and the focus must not go with them.
  useLayoutEffect(() => {
    if (hadFocus && document.activeElement === document.body) frame.current?.focus({ preventScroll: true });
  });
  return (
    <div ref={frame} class="panel" role="group" aria-label="Selection" tabIndex={-1}>
      <Contents editing={editing} />
    </div>
  );
}

function Contents({ editing }: { editing: Editing }) {
  const { selection, network } = editing;
  const unit = selection?.kind === "unit" && unitNamed(network, selection.name);
  if (unit) return <UnitPanel key={unit.name} editing={editing} unit={unit} />;
  const split = selection?.kind === "split" && positionAt(network, selection.place)?.element;
  if (selection?.kind === "split" && typeof split === "object")
    return <SplitPanel editing={editing} place={selection.place} split={split} />;
  if (selection?.kind === "spot" && positionAt(network, selection.spot.place))
    return <SpotPanel editing={editing} spot={selection.spot} />;
  return (
    <>
      <p>
        Drag from a hot stream to a cold one to match them, or choose one and then the other. Choose a stream to add a
        heater, a cooler or a split, and a unit to change it. Drag a unit along its stream to reorder it. A diamond is
        load that has no unit yet.
      </p>
      <p class="muted keys">
        On the diagram, the arrow keys move, Enter chooses and Delete removes. Shift with an arrow moves a unit, and
        Ctrl+Z undoes.
      </p>
    </>
  );
}

export function addSplit(editing: Editing, { place, zone }: Spot) {
  editing.apply(withSplit(editing.network, place, drawnZone(editing, zone)), `Split ${place.stream}.`, {
    kind: "split",
    place,
  });
}

function SpotPanel({ editing, spot }: { editing: Editing; spot: Spot }) {
  const { place, side, zone } = spot;
  const load = openLoad(editing, spot);
  return (
    <>
      <p>
        <b class={side}>{place.stream}</b>
        {editing.pinches.length > 0 && `, ${zoneName(zone, editing.pinches)}`},{" "}
        {positionAt(editing.network, place)?.words}. Choose a {side === "hot" ? "cold" : "hot"} stream to match it with,
        or:
      </p>
      <div class="tools">
        <button type="button" onClick={() => addUnit(editing, spot)}>
          Add a {side === "hot" ? "cooler" : "heater"}
          {load !== undefined && ` of ${figures(load, 5)} ${editing.design.heatUnit}`}
        </button>
        <button type="button" onClick={() => addSplit(editing, spot)}>
          Split {place.stream} here
        </button>
        <button type="button" onClick={() => editing.select(undefined)}>
          Cancel
        </button>
      </div>
    </>
  );
}
