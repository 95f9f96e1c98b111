import { listed } from "../../text/lists";
import { useFile } from "../editing";
import { definedIn, freeName } from "../file/names";
import { hoistNeeds, neededFromBelow } from "../file/references";
import { removeDefined } from "../file/removal";
import { Add, More, NameInput, Order, Remove, Section } from "./controls";
import { Input, Select, ValueInput } from "./inputs";
import { OtherFields } from "./OtherFields";
import { Spot } from "./Spot";

export const KINDS = { "": "As the unit suggests", temperature: "A temperature", difference: "A difference" };

export function GivensSection() {
  const { file, edit } = useFile();
  return (
    <Section
      title="Givens"
      help="Each has a short name, for formulas and the text. Its value has a unit, as in 350 W/(m² K), or is “=” and a formula of the givens above it. Students see the name unless you give it a symbol, under More."
    >
      <Spot path={["givens"]} class="lines">
        {file.keys(["givens"]).map((name, index) => {
          const path = ["givens", name];
          const below = neededFromBelow(file, name);
          return (
            <Spot key={index} path={path} class="line">
              <NameInput path={path} />
              <ValueInput label="Value" of={name} path={path} />
              <Input label="Description" of={name} path={[...path, "label"]} optional />
              <Remove what={name} remove={(into) => removeDefined(into, "givens", name)} />
              <More of={name}>
                <div class="line">
                  <Input label="Symbol" of={name} path={[...path, "symbol"]} placeholder="LaTeX" optional />
                  {file.has([...path, "formula"]) && <Input label="Unit" of={name} path={[...path, "unit"]} optional />}
                  <Select
                    label="Kind"
                    of={name}
                    value={file.text([...path, "kind"])}
                    options={KINDS}
                    write={(into, kind) => into.setOrRemove([...path, "kind"], kind)}
                  />
                  <Order what={name} move={(into, by) => into.move(path, index + by)} />
                </div>
                <OtherFields
                  path={path}
                  known={[
                    "value",
                    "vary",
                    "label",
                    "symbol",
                    "kind",
                    "formula",
                    ...(file.has([...path, "formula"]) ? ["unit"] : []),
                  ]}
                />
              </More>
              {below.length > 0 && (
                <button type="button" onClick={() => edit((into) => hoistNeeds(into, name))}>
                  Move {listed(below)} above {name}
                </button>
              )}
            </Spot>
          );
        })}
      </Spot>
      <Add
        words="Add a given"
        add={(into) => {
          const path = ["givens", freeName("", definedIn(into), "given")];
          into.set(path, "1");
          return path;
        }}
      />
    </Section>
  );
}
