import type { Offer } from "../../api/authoring";
import { Markdown } from "../../text/Markdown";
import { useFile } from "../editing";
import {
  addPart,
  labelOf,
  movePart,
  partsInOrder,
  placeOfPart,
  quoted,
  removePart,
  subjectOf,
  tick,
  untick,
} from "../file/parts";
import { Add, More, Order, Remove, Section } from "./controls";
import { Tick } from "./inputs";
import { PartFields } from "./PartFields";
import { Spot } from "./Spot";

const CHOICE = {
  id: "question",
  part: { ask: "", choices: { option1: "", option2: "" }, answer: "option1" },
};

/** Offers that concern a single stream, of which a long table has many. */
const ofOneStream = (streams: string[], { id, part }: Offer) =>
  streams.some((name) => subjectOf(id, part).startsWith(`"${name}.`));

export function PartsSection() {
  const { file, outline } = useFile();
  const ids = partsInOrder(file);
  const subjects = ids.map((id) => subjectOf(id, file.tree(placeOfPart(file, id))));
  const offers = outline?.offers.filter(({ id, part }) => !subjects.includes(subjectOf(id, part))) ?? [];
  const minor = offers.filter((offer) => ofOneStream(file.keys(["streams"]), offer));
  return (
    <Section title="Parts" help="Tick what to ask. A part that you untick keeps its wording and hints.">
      <Spot path={["parts"]}>
        {ids.map((id) => (
          <PartRow key={id} id={id} />
        ))}
      </Spot>
      {!file.has(["parts"]) && (
        <p class="notice">
          Nothing is asked yet.{" "}
          {ids.length + offers.length > 0
            ? "Tick at least one part."
            : "Add a step or some streams above, and what they work out is offered here."}
        </p>
      )}
      {offers.length > 0 && <h3>{ids.length > 0 ? "More that can be asked" : "What can be asked"}</h3>}
      <Offers offers={offers.filter((offer) => !minor.includes(offer))} />
      {minor.length > 0 && (
        <More of="the table" words="Questions on single streams">
          <Offers offers={minor} />
        </More>
      )}
      <Add words="Add a question with choices" add={(into) => ["parts", addPart(into, CHOICE), "ask"]} />
    </Section>
  );
}

function Offers({ offers }: { offers: Offer[] }) {
  return (
    <div class="offers">
      {offers.map((offer) => (
        <Tick
          key={offer.id}
          checked={false}
          write={(into) => {
            const id = addPart(into, offer);
            // The offer has become a row of the list above, and the focus goes with it.
            requestAnimationFrame(() =>
              document.querySelector<HTMLElement>(`[data-spot="parts.${id}"] input`)?.focus(),
            );
          }}
        >
          {offer.title}
        </Tick>
      ))}
    </div>
  );
}

function PartRow({ id }: { id: string }) {
  const { file } = useFile();
  const place = placeOfPart(file, id);
  const label = labelOf(file, id);
  const name = `part ${label ?? id}`;
  return (
    <Spot path={["parts", id]} class={label === undefined ? "part-row unasked" : "part-row"}>
      <div class="line">
        <Tick checked={label !== undefined} write={(into, on) => (on ? tick : untick)(into, id)}>
          {label !== undefined && <b>({label}) </b>}
          <Markdown text={file.text([...place, "ask"]).trim() || id} inline />
        </Tick>
        <Order what={name} move={(into, by) => movePart(into, id, by)} />
        <Remove
          what={name}
          remove={(into) => {
            const question = quoted(into, id);
            removePart(into, id);
            return `The part ${question} is removed.`;
          }}
        />
      </div>
      {label !== undefined && (
        <More of={name} words="Wording, points and hints">
          <PartFields id={id} name={name} />
        </More>
      )}
    </Spot>
  );
}
