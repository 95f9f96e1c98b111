import { useFile } from "../editing";
import type { Manuscript } from "../file/Manuscript";
import type { Path } from "../file/paths";
import { givenInWords } from "../file/places";
import { givenPlaces } from "../file/removal";
import { canVary, quantityIn, rangeFor, varyEverything } from "../file/variation";
import { Section } from "./controls";
import { Input, ListInput, Select, Tick } from "./inputs";
import { OtherFields } from "./OtherFields";
import { Spot } from "./Spot";

const WAYS = { fixed: "Fixed", range: "A range", list: "A list" };
const ENDS = { from: "From", to: "To", step: "Step" };

function varyAll(file: Manuscript): string {
  const count = varyEverything(file);
  return count === 0
    ? "All that can sensibly vary does so already."
    : `${count} more ${count === 1 ? "value varies" : "values vary"}.`;
}

function fixAll(file: Manuscript): string {
  for (const path of givenPlaces(file)) file.remove([...path, "vary"]);
  return "Every student now gets the values as written.";
}

function setWay(file: Manuscript, path: Path, way: string) {
  const range = rangeFor(file, path);
  const value = String(quantityIn(file.text([...path, "value"]))?.number ?? "");
  if (way === "fixed") file.remove([...path, "vary"]);
  else
    file.set([...path, "vary"], way === "range" ? range : [...new Set([range.from, value, range.to])].filter(Boolean));
}

export function VariationSection() {
  const { file, edit } = useFile();
  return (
    <Section
      title="What varies"
      help="Each student gets values drawn from these, in the unit of the value as written. A draw that cannot be solved is passed over."
    >
      <div class="buttons">
        <button type="button" onClick={() => edit(varyAll)}>
          Vary everything
        </button>
        <button type="button" onClick={() => edit(fixAll)}>
          Fix everything
        </button>
      </div>
      <div class="lines variation">
        {canVary(file).map((path) => {
          const name = path.slice(1).join(".");
          const vary = [...path, "vary"];
          const way = file.isList(vary) ? "list" : file.has(vary) ? "range" : "fixed";
          return (
            <Spot key={name} path={vary} class="line">
              <span class="varied">
                {givenInWords(file, path)} <span class="muted">{file.text([...path, "value"])}</span>
              </span>
              <Select
                label="Variation"
                of={name}
                value={way}
                options={WAYS}
                write={(into, next) => setWay(into, path, next)}
              />
              {way === "list" && <ListInput label="Values" of={name} path={vary} placeholder="10, 15, 20" />}
              {way === "range" && (
                <>
                  {Object.entries(ENDS).map(([key, label]) => (
                    <Input label={label} of={name} path={[...vary, key]} size="narrow" />
                  ))}
                  <OtherFields path={vary} known={Object.keys(ENDS)} />
                </>
              )}
            </Spot>
          );
        })}
      </div>
      <Spot path={["avoid"]}>
        <Tick
          checked={file.has(["avoid"])}
          write={(into, on) => into.setOrRemove(["avoid"], on ? "common-mistakes" : "")}
        >
          Pass over draws on which a common mistake gives the right answer
        </Tick>
      </Spot>
    </Section>
  );
}
