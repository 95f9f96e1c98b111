import type { Named } from "../../api/authoring";
import { figures } from "../../text/numbers";
import { useFile } from "../editing";
import type { Manuscript } from "../file/Manuscript";
import { definedIn, freeName } from "../file/names";
import { fieldOf, isWithin } from "../file/paths";
import { belongsTo } from "../file/references";
import { removeDefined } from "../file/removal";
import { Add, More, NameInput, Order, Remove, Section } from "./controls";
import { KINDS } from "./GivensSection";
import { Input, Select } from "./inputs";
import { METHODS, usageOf } from "./methods";
import { OtherFields } from "./OtherFields";
import { focusOn, Spot } from "./Spot";

const valueOf = ({ value, unit }: Named) => (value === undefined ? "no value" : `${figures(value)} ${unit}`.trim());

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
      folded={file.has(["streams"])}
      help="The steps work out the key and the solution. Each is a formula of givens and earlier steps, such as duty / (u * drive). A method, such as LMTD, also brings its working and the mistakes that students make with it."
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
            ...Object.fromEntries(Object.entries(METHODS).map(([id, { title }]) => [id, title])),
          }}
          write={(into, id) => focusOn(addStep(into, id, METHODS[id]?.formula ?? "").join("."))}
        />
      </div>
      {outline && (
        <More of="this exercise" words="Names and values">
          <ul class="names">
            {[...outline.givens, ...outline.results].map((named) => (
              <li>
                <code>{named.name}</code> <span class="muted">{valueOf(named)}</span>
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
  const { file, faults, outline } = useFile();
  const path = ["steps", name];
  // With a fault, the outline may be that of an earlier draft.
  const results = faults.length > 0 ? [] : (outline?.results.filter((result) => belongsTo(result.name, name)) ?? []);
  const usage = faults.some(({ field }) => isWithin(field, fieldOf(path))) && usageOf(file.text([...path, "formula"]));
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
            label="Kind"
            of={name}
            value={file.text([...path, "kind"])}
            options={KINDS}
            write={(into, kind) => into.setOrRemove([...path, "kind"], kind)}
          />
          <Order what={name} move={(into, by) => into.move(path, index + by)} />
        </div>
        <OtherFields path={path} known={["formula", "explain", "or", "symbol", "unit", "kind"]} />
      </More>
      <p class="help results">
        {usage}
        {results.map((result) => (
          <span>
            {result.name} = {valueOf(result)}
          </span>
        ))}
      </p>
    </Spot>
  );
}
