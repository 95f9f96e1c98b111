import { useState } from "preact/hooks";
import { useFile } from "../editing";
import type { Manuscript } from "../file/Manuscript";
import { removeDefined } from "../file/removal";
import { addStream, setPhaseChange, stateHeat } from "../file/streamRows";
import { isIsothermal } from "../file/variation";
import { NameInput, Remove, Section } from "./controls";
import { Select, ValueInput } from "./inputs";
import { OtherFields } from "./OtherFields";
import { Spot } from "./Spot";
import { StreamPaste } from "./StreamPaste";

const EXTRAS = [
  { key: "dtContribution", label: "ΔT contribution", unit: "K" },
  { key: "h", label: "Film coefficient", unit: "kW/(m² K)" },
];
const CELLS = ["supply", "target", "cp", "duty", "kind", "dtContribution", "h"];
const PHASES = { "": "None", hot: "Condenses", cold: "Boils" };

export function StreamsSection() {
  const { file, writable, faults, edit } = useFile();
  const names = file.keys(["streams"]);
  const [asked, setAsked] = useState(false);
  const some = (key: string) => names.some((name) => file.has(["streams", name, key]));
  const extras = EXTRAS.filter(({ key }) => asked || some(key));
  const phases =
    asked ||
    faults.some(({ cause }) => cause.includes("isothermal")) ||
    names.some((name) => isIsothermal(file, ["streams", name]));

  function add() {
    edit(addStream);
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>(".stream-cells tbody tr:last-child input")?.focus(),
    );
  }

  function giveAll(into: Manuscript, heat: string) {
    const left = names.filter((name) => !stateHeat(into, name, heat === "cp" ? "cp" : "duty"));
    return left.length === 0
      ? undefined
      : `${left.join(", ")} could not be converted. That takes plain values in °C, K or °F, and units such as kW, MW, Btu/h or kJ/kg.`;
  }

  return (
    <Section title="Streams" folded={names.length === 0}>
      <Spot path={["streams"]}>
        {names.length > 0 && (
          <div class="scrolling stream-cells" role="group" aria-label="The stream table" tabIndex={0}>
            <table>
              <thead>
                <tr>
                  {["Name", "Supply", "Target", some("cp") ? (some("duty") ? "CP or duty" : "CP") : "Duty"]
                    .concat(phases ? ["Phase change"] : [], ...extras.map(({ label }) => label))
                    .map((heading) => (
                      <th scope="col">{heading}</th>
                    ))}
                  <td />
                </tr>
              </thead>
              <tbody>
                {names.map((name) => (
                  <Row name={name} phases={phases} extras={extras} />
                ))}
              </tbody>
            </table>
          </div>
        )}
        {names.map((name) => (
          <OtherFields path={["streams", name]} known={CELLS} />
        ))}
      </Spot>
      <div class="buttons">
        <button type="button" class="quiet" onClick={add}>
          Add a stream
        </button>
        {names.length > 0 && (
          <>
            {!(phases && extras.length === EXTRAS.length) && (
              <button type="button" class="quiet" onClick={() => setAsked(true)}>
                More columns
              </button>
            )}
            <Select
              label="Students are given"
              value={some("cp") ? "cp" : "duty"}
              options={{ cp: "CPs", duty: "Duties" }}
              write={giveAll}
            />
          </>
        )}
      </div>
      {writable && <StreamPaste />}
    </Section>
  );
}

function Row({ name, phases, extras }: { name: string; phases: boolean; extras: typeof EXTRAS }) {
  const { file } = useFile();
  const path = ["streams", name];
  const level = isIsothermal(file, path);
  const tied = level && file.text([...path, "supply", "value"]) === file.text([...path, "target", "value"]);
  const heat = file.has([...path, "duty"]) ? "duty" : "cp";
  // The temperatures tell the kind of a stream that has a slope, and a stated one could come to contradict them.
  const dropKind = (into: Manuscript) => !level && into.remove([...path, "kind"]);
  return (
    <tr>
      <td>
        <NameInput path={path} />
      </td>
      <td>
        <ValueInput
          label="Supply"
          of={name}
          path={[...path, "supply"]}
          placeholder="°C"
          after={tied ? (into, value) => into.set([...path, "target"], value) : dropKind}
        />
      </td>
      <td>
        {tied ? (
          <span class="muted">the same</span>
        ) : (
          <ValueInput label="Target" of={name} path={[...path, "target"]} placeholder="°C" after={dropKind} />
        )}
      </td>
      <td>
        <ValueInput
          label={heat === "cp" ? "CP" : "Duty"}
          of={name}
          path={[...path, heat]}
          placeholder={heat === "cp" ? "kW/K" : "kW"}
        />
      </td>
      {phases && (
        <td>
          <Select
            label="Phase change"
            of={name}
            value={level ? file.text([...path, "kind"]) : ""}
            options={PHASES}
            write={(into, kind) => setPhaseChange(into, name, kind)}
          />
        </td>
      )}
      {extras.map(({ key, label, unit }) => (
        <td key={key}>
          <ValueInput label={label} of={name} path={[...path, key]} placeholder={unit} optional />
        </td>
      ))}
      <td>
        <Remove what={name} remove={(into) => removeDefined(into, "streams", name)} />
      </td>
    </tr>
  );
}
