import { useState } from "preact/hooks";
import type { Report, Side } from "../api/network";
import { Column, ScrollingTable } from "../page/ScrollingTable";
import { figures } from "../text/numbers";
import { gapsOf } from "./balance";
import { addUnit, balanceOf, zoneName, type Editing, type Selection, type Spot } from "./editing";
import { cpOf, remainingOf } from "./lettering";
import { addSplit } from "./Panel";
import { pathOf, positions, SIDES } from "./paths";
import { inWords, streamData, terminalsOf, unitData } from "./tableData";
import { DutyEntry } from "./UnitPanel";

const degrees = (value?: number) => (value === undefined ? "–" : figures(Math.round(value * 100) / 100, 7));

/** The same network as tables, with everything that the diagram can do. */
export function NetworkTable({
  editing,
  report,
  stale,
  onEdit,
}: {
  editing: Editing;
  report?: Report;
  /** Whether the report is about an earlier network. */
  stale: boolean;
  onEdit: (selection: Selection) => void;
}) {
  const { network, design, help } = editing;
  const hasAreas = report?.units.some((unit) => unit.area !== undefined);

  return (
    <>
      <ScrollingTable caption="Streams" data={() => streamData(editing)}>
        <thead>
          <tr>
            <Column>Stream</Column>
            <Column unit="°C">Supply</Column>
            <Column unit="°C">Target</Column>
            <Column unit={design.cpUnit}>CP</Column>
            <Column unit={design.heatUnit}>Left</Column>
            <th scope="col" class="words">
              Passes, in order
            </th>
          </tr>
        </thead>
        <tbody>
          {editing.balances.map((balance) => {
            const { name, kind, supply, target } = balance.stream;
            return (
              <tr key={name}>
                <th scope="row">
                  {name} <i class={kind}>{kind}</i>
                </th>
                <td>{degrees(supply)}</td>
                <td>{degrees(target)}</td>
                <td>{cpOf(balance, editing.hiddenCps)}</td>
                <td>{remainingOf(balance)}</td>
                <td class="words">
                  {inWords(pathOf(network, name)) || "nothing yet"}
                  {positions(network, name)
                    .filter(({ element }) => typeof element === "object")
                    .map(({ place }, i) => (
                      <button type="button" class="quiet" onClick={() => onEdit({ kind: "split", place })}>
                        Edit split {i + 1} of {name}
                      </button>
                    ))}
                </td>
              </tr>
            );
          })}
        </tbody>
      </ScrollingTable>
      {network.units.length > 0 && (
        <ScrollingTable caption="Units" data={() => unitData(editing, stale ? undefined : report)}>
          <thead>
            <tr>
              <Column>Unit</Column>
              <Column>Hot</Column>
              <Column>Cold</Column>
              <Column unit={design.heatUnit}>Duty</Column>
              {help !== "loads" &&
                ["Hot in", "Hot out", "Cold in", "Cold out"].map((heading) => <Column unit="°C">{heading}</Column>)}
              {help !== "loads" && <Column unit="K">Approach</Column>}
              {hasAreas && <Column unit="m²">Area</Column>}
            </tr>
          </thead>
          <tbody>
            {network.units.map((unit) => {
              return (
                <tr key={unit.name}>
                  <th scope="row">
                    <button type="button" class="quiet" onClick={() => onEdit({ kind: "unit", name: unit.name })}>
                      Edit {unit.name}
                    </button>
                  </th>
                  <td>{unit.hot ?? unit.utility ?? "heater"}</td>
                  <td>{unit.cold ?? unit.utility ?? "cooler"}</td>
                  <td>
                    <DutyEntry editing={editing} unit={unit} inTable />
                  </td>
                  {help !== "loads" && terminalsOf(editing, unit).map((value) => <td>{degrees(value)}</td>)}
                  {hasAreas && (
                    <td aria-busy={stale}>
                      {degrees(report?.units.find((result) => result.name === unit.name)?.area)}
                    </td>
                  )}
                </tr>
              );
            })}
          </tbody>
        </ScrollingTable>
      )}
      <Adder editing={editing} />
    </>
  );
}

function Adder({ editing }: { editing: Editing }) {
  const { design, pinches, network } = editing;
  const named = (side: Side) => design.streams.filter((stream) => stream.kind === side).map((stream) => stream.name);
  const [chosen, setChosen] = useState({ hot: named("hot")[0] ?? "", cold: named("cold")[0] ?? "", zone: 0 });

  // A new unit goes where the stream's open load is, which is outwards from the pinch.
  const spots = SIDES.flatMap((side): Spot[] => {
    const balance = balanceOf(editing, chosen[side]);
    if (!balance) return [];
    const end = { stream: chosen[side], trail: [], index: pathOf(network, chosen[side]).length };
    return [{ side, zone: chosen.zone, place: gapsOf(balance).find((gap) => gap.zone === chosen.zone)?.place ?? end }];
  });
  const [first, second] = spots;

  return (
    <div class="tools" role="group" aria-label="Add to the network">
      {SIDES.map((side) => (
        <label>
          {side === "hot" ? "Hot" : "Cold"} side{" "}
          <select
            value={chosen[side]}
            onChange={(event) => setChosen({ ...chosen, [side]: event.currentTarget.value })}
          >
            {named(side).map((name) => (
              <option>{name}</option>
            ))}
            <option value="">{side} utility</option>
          </select>
        </label>
      ))}
      {pinches.length > 0 && (
        <label>
          Where{" "}
          <select
            value={chosen.zone}
            onChange={(event) => setChosen({ ...chosen, zone: Number(event.currentTarget.value) })}
          >
            {[0, ...pinches].map((_, zone) => (
              <option value={zone}>{zoneName(zone, pinches)}</option>
            ))}
          </select>
        </label>
      )}
      <button
        type="button"
        disabled={!first}
        onClick={() => first && (second ? addUnit(editing, first, second) : addUnit(editing, first))}
      >
        Add the {second ? "match" : first?.side === "hot" ? "cooler" : "heater"}
      </button>
      {spots.map((spot) => (
        <button key={spot.side} type="button" onClick={() => addSplit(editing, spot)}>
          Split {spot.place.stream}
        </button>
      ))}
    </div>
  );
}
