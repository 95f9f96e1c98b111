import { figures } from "../../text/numbers";
import { useFile } from "../editing";
import type { Manuscript } from "../file/Manuscript";
import { definedIn, freeName } from "../file/names";
import { removeDefined } from "../file/removal";
import { Add, More, NameInput, Order, Remove, Section } from "./controls";
import { KINDS } from "./GivensSection";
import { Input, Select } from "./inputs";
import { OtherFields } from "./OtherFields";
import { focusOn, Spot } from "./Spot";

/** The commonest methods, by the name that their step gets. */
const METHODS: Record<string, [string, string]> = {
  targets: ["Energy targets", "targeting(streams, dtMin)"],
  units: ["Fewest units", "unitTarget(streams, dtMin)"],
  threshold: ["Threshold ΔTmin", "thresholdDtMin(streams)"],
  closest: ["Closest approach of the curves", "closestApproach(streams, dtMin)"],
  totalArea: ["Area target", "areaTarget(streams, dtMin, u)"],
  meanDifference: ["LMTD", "lmtd(hotIn, hotOut, coldIn, coldOut)"],
  sized: ["Size an exchanger", "sizing(hotIn, hotOut, coldIn, coldOut, duty, u)"],
  rated: ["Rate an exchanger", "rating(hotIn, hotCp, coldIn, coldCp, ua)"],
  gain: ["Change in exergy", "exergyChange(inlet, outlet, ambient, cp)"],
  lost: ["Exergy lost", "exergyLoss(hotIn, hotOut, coldIn, coldOut, ambient, hotCp = hotCp, coldCp = coldCp)"],
};

function addStep(file: Manuscript, name: string, formula: string) {
  const path = ["steps", freeName(name, definedIn(file), "step")];
  file.set(path, formula);
  return path;
}

export function StepsSection() {
  const { file, outline } = useFile();
  return (
    <Section
      title="Steps and requirements"
      folded
      help="The steps work out the key and the solution. Each is a formula of givens and earlier steps, such as duty / (u * drive). Its results are offered as parts."
    >
      <Spot path={["steps"]} class="lines">
        {file.keys(["steps"]).map((name, index) => (
          <Step key={index} name={name} index={index} />
        ))}
      </Spot>
      <div class="buttons">
        <Add words="Add a step" add={(into) => addStep(into, "", "")} />
        <Select
          label="Add a method"
          value=""
          options={{
            "": "Choose…",
            ...Object.fromEntries(Object.entries(METHODS).map(([id, [words]]) => [id, words])),
          }}
          write={(into, id) => focusOn(addStep(into, id, METHODS[id]?.[1] ?? "").join("."))}
        />
      </div>
      {outline && (
        <More of="this exercise" words="Names and values">
          <ul class="names">
            {[...outline.givens, ...outline.results].map(({ name, value, unit }) => (
              <li>
                <code>{name}</code>{" "}
                <span class="muted">{value === undefined ? "no value" : `${figures(value)} ${unit}`}</span>
              </li>
            ))}
          </ul>
        </More>
      )}
      <h3>Requirements</h3>
      <p class="help">A draw is passed over unless all of these hold, as in 10 K &lt; drive &lt; 40 K.</p>
      <Spot path={["require"]} class="lines">
        {file.indices(["require"]).map((index) => (
          <Spot key={index} path={["require", index]} class="line bare">
            <Input label={`Requirement ${index + 1}`} path={["require", index]} size="formula" />
            <Remove what={`requirement ${index + 1}`} remove={(into) => into.remove(["require", index])} />
          </Spot>
        ))}
      </Spot>
      <Add
        words="Add a requirement"
        add={(into) => {
          into.append(["require"], "");
          return ["require", into.indices(["require"]).length - 1];
        }}
      />
    </Section>
  );
}

function Step({ name, index }: { name: string; index: number }) {
  const { file } = useFile();
  const path = ["steps", name];
  return (
    <Spot path={path} class="line">
      <NameInput path={path} />
      <Input label="Formula" of={name} path={[...path, "formula"]} size="formula" />
      <Remove what={name} remove={(into) => removeDefined(into, "steps", name)} />
      <More of={name}>
        <div class="line">
          <Input label="Explanation" of={name} path={[...path, "explain"]} size="long" optional />
          <Input
            label="Second way"
            of={name}
            path={[...path, "or"]}
            size="formula"
            placeholder="Another right formula"
            optional
          />
        </div>
        <div class="line">
          <Input label="Symbol" of={name} path={[...path, "symbol"]} placeholder="LaTeX" optional />
          <Input label="Unit" of={name} path={[...path, "unit"]} optional />
          <Select
            label="Degrees"
            of={name}
            value={file.text([...path, "kind"])}
            options={KINDS}
            write={(into, kind) => into.setOrRemove([...path, "kind"], kind)}
          />
          <Order what={name} move={(into, by) => into.move(path, index + by)} />
        </div>
        <OtherFields path={path} known={["formula", "explain", "or", "symbol", "unit", "kind"]} />
      </More>
    </Spot>
  );
}
