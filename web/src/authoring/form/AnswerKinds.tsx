import { useFile } from "../editing";
import type { Manuscript } from "../file/Manuscript";
import { freeName } from "../file/names";
import { removeFromPart } from "../file/parts";
import { Add, Order, Remove } from "./controls";
import { Input, Select, Tick } from "./inputs";
import { OtherFields } from "./OtherFields";
import type { PartProps } from "./PartFields";
import { Spot } from "./Spot";

// The fields of the parts whose answer is not a number.

export function Choices({ id, name }: PartProps) {
  const { file } = useFile();
  const [choices, answer] = [
    ["parts", id, "choices"],
    ["parts", id, "answer"],
  ];
  const names = file.keys(choices);
  const conditional = names.some((choice) => file.has([...choices, choice, "when"]));

  function setAnswer(into: Manuscript, next: string) {
    if (next === "?") into.set([...choices, into.text(answer) || (names[0] ?? ""), "when"], "");
    else for (const choice of names) into.remove([...choices, choice, "when"]);
    into.setOrRemove(answer, next === "?" ? "" : next);
  }

  /** The last condition stays in the file even while it is blank, or its field would go as it is being retyped. */
  const setCondition = (choice: string) => (into: Manuscript, text: string) => {
    const alone = !names.some((other) => other !== choice && into.has([...choices, other, "when"]));
    if (alone) into.set([...choices, choice, "when"], text);
    else into.setOrRemove([...choices, choice, "when"], text);
  };

  return (
    <Spot path={choices}>
      {names.map((choice, index) => {
        const path = [...choices, choice];
        const of = `choice ${index + 1} of ${name}`;
        return (
          <Spot key={choice} path={path} class="inset">
            <div class="line">
              <Input label={`Choice ${index + 1}`} of={name} path={[...path, "text"]} size="wide" />
              <Order what={of} move={(into, by) => into.move(path, index + by)} />
              {names.length > 2 && <Remove what={of} remove={(into) => removeFromPart(into, id, "choices", choice)} />}
            </div>
            <div class="line">
              <Input
                label="Reason"
                of={of}
                path={[...path, "why"]}
                size="wide"
                placeholder="Why it is right, or wrong"
                optional
              />
              {conditional && (
                <Input
                  label="Condition"
                  of={of}
                  path={[...path, "when"]}
                  size="formula"
                  placeholder="area > 20 m²"
                  write={setCondition(choice)}
                />
              )}
            </div>
            <OtherFields path={path} known={["text", "why", "when"]} />
          </Spot>
        );
      })}
      <div class="buttons">
        <Add
          words="Add a choice"
          add={(into) => {
            const path = [...choices, freeName("", names, "option")];
            into.set(path, "");
            return path;
          }}
        />
        <Select
          label="Right choice"
          of={name}
          value={conditional ? "?" : file.text(answer)}
          options={{
            ...Object.fromEntries(names.map((choice, index) => [choice, `Choice ${index + 1}`])),
            "?": "Depends on the numbers",
          }}
          write={setAnswer}
        />
      </div>
    </Spot>
  );
}

const COLUMNS = {
  width: "Interval width",
  hotCp: "Hot CP",
  coldCp: "Cold CP",
  netCp: "Net CP",
  surplus: "Surplus",
  fromZero: "Cascade from zero",
  heatFlow: "Finished cascade",
};

export function Table({ id }: PartProps) {
  const { file } = useFile();
  const table = ["parts", id, "table"];
  if (!file.has([...table, "cascade"])) return <OtherFields path={table} />;
  const path = [...table, "columns"];
  const all = Object.keys(COLUMNS);
  const asked = file.has(path) ? file.indices(path).map((index) => file.text([...path, index])) : all.slice(-4);
  return (
    <Spot path={table}>
      <div class="offers" role="group" aria-label="Columns after the temperature">
        {Object.entries(COLUMNS).map(([column, words]) => (
          <Tick
            checked={asked.includes(column)}
            write={(into, on) =>
              into.set(
                path,
                all.filter((each) => (each === column ? on : asked.includes(each))),
              )
            }
          >
            {words}
          </Tick>
        ))}
      </div>
      <OtherFields
        path={table}
        known={["columns", ...(file.has(["steps", file.text([...table, "cascade"])]) ? ["cascade"] : [])]}
      />
    </Spot>
  );
}

const CURVES = {
  composite: "Both composite curves",
  "shifted-composite": "Both, on shifted temperatures",
  "hot-composite": "The hot composite curve",
  "cold-composite": "The cold composite curve",
  "grand-composite": "The grand composite curve",
};

export function Curve({ id, name }: PartProps) {
  const { file } = useFile();
  const curve = ["parts", id, "curve"];
  return (
    <Spot path={curve} class="line">
      <Select
        label="Curve"
        of={name}
        value={file.text([...curve, "kind"])}
        options={CURVES}
        write={(into, kind) => into.set([...curve, "kind"], kind)}
      />
      <Input label="Targeting step" of={name} path={[...curve, "of"]} />
      <OtherFields path={curve} known={["kind", "of"]} />
    </Spot>
  );
}

const AIMS = { feasible: "It works", utility: "Least utility", units: "Fewest units", cost: "Least cost" };
const USUAL_RUBRIC: Partial<Record<string, string>> = { feasible: "1", utility: "3" };

export function Design({ id, name }: PartProps) {
  const { file } = useFile();
  const design = ["parts", id, "design"];
  const rubric = [...design, "rubric"];

  const weigh = (aim: string) => (into: Manuscript, weight: string) => {
    if (!into.has(rubric)) into.set(rubric, { feasible: "1", utility: "3" });
    if (weight.trim() === "" && !into.has([...rubric, aim, "atMost"])) into.remove([...rubric, aim]);
    else into.set([...rubric, aim, "weight"], weight);
  };

  return (
    <Spot path={design}>
      <p class="help">The points are shared among these aims by weight. One with no weight does not count.</p>
      {Object.entries(AIMS).map(([aim, words]) => (
        <Spot path={[...rubric, aim]} class="line">
          <span class="varied">{words}</span>
          <Input
            label="Weight"
            of={`“${words}” in ${name}`}
            path={[...rubric, aim, "weight"]}
            size="narrow"
            text={file.has(rubric) ? undefined : USUAL_RUBRIC[aim]}
            write={weigh(aim)}
          />
          {aim !== "feasible" && file.has([...rubric, aim]) && (
            <Input
              label="Limit"
              of={`“${words}” in ${name}`}
              path={[...rubric, aim, "atMost"]}
              placeholder="That of the solution"
              optional
            />
          )}
        </Spot>
      ))}
      <div class="line">
        <Input label="Minimum approach" of={name} path={[...design, "dtMin"]} optional />
      </div>
      <OtherFields path={rubric} known={Object.keys(AIMS)} />
      <OtherFields path={design} known={["rubric", "dtMin"]} />
    </Spot>
  );
}
