import { useFile } from "../editing";
import { freeName } from "../file/names";
import { removeFromPart, renameMistake } from "../file/parts";
import { Choices, Curve, Design, Table } from "./AnswerKinds";
import { Add, More, NameInput, Order, Remove } from "./controls";
import { Input, Select } from "./inputs";
import { OtherFields } from "./OtherFields";
import { Spot } from "./Spot";

export interface PartProps {
  id: string;
  /** Such as “part a”. */
  name: string;
}

const KINDS = { design: Design, table: Table, curve: Curve, choices: Choices };

export function PartFields({ id, name }: PartProps) {
  const { file } = useFile();
  const path = ["parts", id];
  const [kind, Kind] = Object.entries(KINDS).find(([key]) => file.has([...path, key])) ?? [];
  const own =
    kind === undefined ? ["answer", "unit", "tolerance", "mistakes"] : kind === "choices" ? [kind, "answer"] : [kind];
  return (
    <>
      <Spot path={[...path, "ask"]} class="line">
        <Input label="Question" of={name} path={[...path, "ask"]} size="long" />
      </Spot>
      <div class="line">
        <Input label="Points" of={name} path={[...path, "points"]} size="narrow" placeholder="1" optional />
        {!Kind && <NumberFields id={id} name={name} />}
      </div>
      {Kind && <Kind id={id} name={name} />}
      <Hints id={id} name={name} />
      {!Kind && <Mistakes id={id} name={name} />}
      <OtherFields path={path} known={["ask", "points", "hints", ...own]} />
    </>
  );
}

function NumberFields({ id, name }: PartProps) {
  const { file, outline } = useFile();
  const path = ["parts", id];
  const answer = file.text([...path, "answer"]) || id;
  const results = outline?.results ?? [];
  return (
    <>
      <Input
        label="Tolerance"
        of={name}
        path={[...path, "tolerance"]}
        placeholder="1% or 0.5 K"
        write={(into, text) => into.setOrRemove([...path, "tolerance"], text.replace(/^\s*(±|\+\/?-)\s*/, ""))}
      />
      <Input
        label="Unit"
        of={name}
        path={[...path, "unit"]}
        size="narrow"
        placeholder={results.find((result) => result.name === answer)?.unit}
        optional
      />
      <Select
        label="Answer"
        of={name}
        value={answer}
        options={Object.fromEntries(results.map((result) => [result.name, result.name]))}
        write={(into, next) => into.set([...path, "answer"], next)}
      />
    </>
  );
}

function Hints({ id, name }: PartProps) {
  const { file } = useFile();
  const hints = ["parts", id, "hints"];
  return (
    <Spot path={hints}>
      {file.indices(hints).map((index) => (
        <Spot key={index} path={[...hints, index]} class="line hint-line">
          <Input label={`Hint ${index + 1}`} of={name} path={[...hints, index]} size="long" />
          <Order what={`hint ${index + 1} of ${name}`} move={(into, by) => into.move([...hints, index], index + by)} />
          <Remove what={`hint ${index + 1} of ${name}`} remove={(into) => into.remove([...hints, index])} />
        </Spot>
      ))}
      <Add
        words="Add a hint"
        add={(into) => {
          into.append(hints, "");
          return [...hints, into.indices(hints).length - 1];
        }}
      />
    </Spot>
  );
}

function Mistakes({ id }: PartProps) {
  const { file } = useFile();
  const mistakes = ["parts", id, "mistakes"];
  const names = file.keys(mistakes);
  return (
    <Spot path={mistakes}>
      {names.length > 0 && <p class="help">A student whose answer matches the wrong formula is told your message.</p>}
      {names.map((mistake, index) => {
        const path = [...mistakes, mistake];
        return (
          <Spot key={index} path={path} class="inset">
            <div class="line">
              <Input label="Title" of={mistake} path={[...path, "title"]} size="wide" optional />
              <Remove what={mistake} remove={(into) => removeFromPart(into, id, "mistakes", mistake)} />
            </div>
            <Spot path={[...path, "formula"]} class="line">
              <Input label="Wrong formula" of={mistake} path={[...path, "formula"]} size="formula" />
            </Spot>
            <div class="line">
              <Input label="Message" of={mistake} path={[...path, "message"]} size="long" />
            </div>
            <More of={mistake}>
              <div class="line">
                <NameInput path={path} rename={(into, next) => renameMistake(into, id, mistake, next)} />
              </div>
            </More>
            <OtherFields path={path} known={["title", "formula", "message"]} />
          </Spot>
        );
      })}
      <Add
        words="Add a mistake of your own"
        add={(into) => {
          const path = [...mistakes, freeName("", names, "mistake")];
          // With no title, students would be shown its name.
          into.set(path, { title: "A common slip", formula: "", message: "" });
          return [...path, "formula"];
        }}
      />
    </Spot>
  );
}
