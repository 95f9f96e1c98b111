import { useState } from "preact/hooks";
import {
  simulateNetwork,
  type Design,
  type Network,
  type ProcessStream,
  type Report,
  type SizedUnit,
} from "../api/network";
import { Failure } from "../page/Failure";
import { Column, ScrollingTable } from "../page/ScrollingTable";
import { figures } from "../text/numbers";
import { NumberEntry, unlessPositive } from "./Entry";
import { FindingList } from "./FindingList";
import { NetworkFigure } from "./NetworkFigure";
import { pathOf, sidesOf, unitNamed, unitsOn } from "./paths";
import { streamData, unitData } from "./runningData";
import { useReply } from "./useReply";

/** In kW/(m² K), for a problem that gives none. It matters only beside a fouling factor. */
const USUAL_U = 0.5;

/** The values that the student has changed, by what they belong to. */
type Changes = ReadonlyMap<string, number>;

function disturbed(stream: ProcessStream, changes: Changes): ProcessStream {
  const supply = changes.get(`supply ${stream.name}`) ?? stream.supply;
  const duty = (stream.duty * (changes.get(`flow ${stream.name}`) ?? 100)) / 100;
  return stream.supply === stream.target
    ? { ...stream, supply, target: supply, duty }
    : { ...stream, supply, duty: (duty * (supply - stream.target)) / (stream.supply - stream.target) };
}

/** Builds the network at its design sizes, and shows where it settles when something changes. */
export function WhatIf({ design, network, report }: { design: Design; network: Network; report: Report }) {
  const [changes, setChanges] = useState<Changes>(new Map());
  const change = (key: string) => (value: number) => setChanges(new Map(changes).set(key, value));
  const designed = (name: string) => report.units.find((unit) => unit.name === name);
  const cleanU = (name: string) => changes.get(`u ${name}`) ?? designed(name)?.u ?? USUAL_U;
  const isExchanger = (name: string) => sidesOf(unitNamed(network, name) ?? {}).length === 2;
  const trims = design.streams.map(({ name }) =>
    unitsOn(pathOf(network, name))
      .filter((unit) => !isExchanger(unit))
      .at(-1),
  );

  const units = network.units.map(({ name, hot, cold, duty }): SizedUnit => {
    const ua = designed(name)?.ua;
    if (isExchanger(name) && ua !== undefined)
      return { name, hot, cold, ua, u: cleanU(name), fouling: changes.get(`fouling ${name}`) };
    return { name, hot, cold, duty: trims.includes(name) ? undefined : duty };
  });
  const plant = { ...design, utilities: [], streams: design.streams.map((stream) => disturbed(stream, changes)) };
  const { value, failure, stale } = useReply(JSON.stringify([plant, units, network.paths]), async () => {
    const result = await simulateNetwork(plant, units, network.paths);
    return {
      plant,
      result,
      running: { ...network, units: network.units.map((unit, i) => ({ ...unit, duty: result.units[i]?.duty ?? 0 })) },
    };
  });
  const beside = (now: number | undefined, before: number) => {
    const difference = now === undefined ? 0 : Math.round((now - before) * 100) / 100;
    return now === undefined
      ? "–"
      : figures(now, 5) + (difference === 0 ? "" : ` (${difference > 0 ? "+" : ""}${figures(difference, 4)})`);
  };

  return (
    <div class="what-if" aria-busy={stale}>
      <p>
        Each exchanger keeps the UA that your design gives it. The last heater or cooler on each stream holds that
        stream at its target if it can.{" "}
        {changes.size > 0 && (
          <button type="button" class="quiet" onClick={() => setChanges(new Map())}>
            Back to the design
          </button>
        )}
      </p>
      <div class="pair">
        <ScrollingTable caption="Streams as they run" data={value && (() => streamData(value.plant, value.result))}>
          <thead>
            <tr>
              <Column>Stream</Column>
              <Column unit="°C">Inlet</Column>
              <Column unit="% of design">Flow</Column>
              <Column unit="°C">Outlet</Column>
            </tr>
          </thead>
          <tbody>
            {design.streams.map(({ name, supply, target }, i) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>
                  <NumberEntry
                    label={`Inlet of ${name}`}
                    unlabelled
                    value={changes.get(`supply ${name}`) ?? supply}
                    refuse={(inlet) =>
                      supply !== target && (inlet - target) / (supply - target) <= 0 && "That is past its target."
                    }
                    onChange={change(`supply ${name}`)}
                  />
                </td>
                <td>
                  <NumberEntry
                    label={`Flow of ${name}`}
                    unlabelled
                    value={changes.get(`flow ${name}`) ?? 100}
                    refuse={unlessPositive}
                    onChange={change(`flow ${name}`)}
                  />
                </td>
                <td>{beside(value?.result.streams[i]?.outlet, target)}</td>
              </tr>
            ))}
          </tbody>
        </ScrollingTable>
        <ScrollingTable caption="Units as they run" data={value && (() => unitData(value.plant, units, value.result))}>
          <thead>
            <tr>
              <Column>Unit</Column>
              <Column unit="kW/(m² K)">Clean U</Column>
              <Column unit="m² K/kW">Fouling</Column>
              <Column unit={design.heatUnit}>Duty</Column>
            </tr>
          </thead>
          <tbody>
            {network.units.map(({ name, duty }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>
                  {isExchanger(name) && (
                    <NumberEntry
                      label={`Clean U of ${name}`}
                      unlabelled
                      value={cleanU(name)}
                      refuse={unlessPositive}
                      onChange={change(`u ${name}`)}
                    />
                  )}
                </td>
                <td>
                  {isExchanger(name) && (
                    <NumberEntry
                      label={`Fouling of ${name}`}
                      unlabelled
                      value={changes.get(`fouling ${name}`) ?? 0}
                      refuse={(factor) => factor < 0 && "It cannot be negative."}
                      onChange={change(`fouling ${name}`)}
                    />
                  )}
                </td>
                <td>{beside(value?.result.units.find((unit) => unit.name === name)?.duty, duty)}</td>
              </tr>
            ))}
          </tbody>
        </ScrollingTable>
      </div>
      {failure !== undefined && <Failure message={failure} />}
      {value && (
        <>
          <NetworkFigure
            caption="The network as it runs"
            design={value.plant}
            network={value.running}
            pinches={[]}
            findings={running(value.result.findings)}
          />
          <div aria-live="polite">
            <p>
              Heating {figures(value.result.hotUtility, 5)} {design.heatUnit}, cooling{" "}
              {figures(value.result.coldUtility, 5)} {design.heatUnit}.
            </p>
            <FindingList findings={running(value.result.findings)} />
          </div>
        </>
      )}
    </div>
  );
}

/** The minimum approach is a rule for designing. A plant that is built just runs closer. */
function running(findings: Report["findings"]) {
  return findings.filter((finding) => finding.code !== "approach-violated");
}
