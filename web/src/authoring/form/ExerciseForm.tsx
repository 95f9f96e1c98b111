import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Fault } from "../../api/authoring";
import { useEditing } from "../editing";
import { Note } from "../FaultText";
import { Manuscript } from "../file/Manuscript";
import { Section } from "./controls";
import "./form.css";
import { GivensSection } from "./GivensSection";
import { OtherFields } from "./OtherFields";
import { PartsSection } from "./PartsSection";
import { ProblemSection } from "./ProblemSection";
import { FaultsAt, focusOn, spotOf, Spots } from "./Spot";
import { StepsSection } from "./StepsSection";
import { StreamsSection } from "./StreamsSection";
import { TestsSection } from "./TestsSection";
import { VariationSection } from "./VariationSection";

const IN_SECTIONS = "title text credit givens streams steps require avoid parts tests unasked".split(" ");

export function ExerciseForm({ sought, onFound, notes }: { sought?: Fault; onFound: () => void; notes: string[] }) {
  const { reading, writable, faults, show, edit } = useEditing();
  const form = useRef<HTMLFieldSetElement>(null);
  const [spots, setSpots] = useState<string[]>([]);

  useLayoutEffect(() => {
    const drawn = [...(form.current?.querySelectorAll<HTMLElement>("[data-spot]") ?? [])].map(
      ({ dataset }) => dataset.spot ?? "",
    );
    if (drawn.join() !== spots.join()) setSpots(drawn);
    if (!sought) return;
    focusOn(spotOf(sought, drawn));
    onFound();
  });

  if (!(reading instanceof Manuscript)) {
    return (
      <p class="notice">
        The form needs YAML that can be read.{" "}
        <button type="button" class="quiet" onClick={() => show(faults[0] ?? reading, "yaml")}>
          Mend it in the YAML
        </button>
        , undo your last change, or restore an earlier version.
      </p>
    );
  }
  const known = reading.text(["format"]) === "1" ? [...IN_SECTIONS, "format"] : IN_SECTIONS;
  return (
    <Spots.Provider value={spots}>
      <fieldset ref={form} class="exercise-form" aria-label="The exercise" disabled={!writable}>
        <div data-spot="" tabIndex={-1}>
          <FaultsAt field="" />
          {!reading.has(["format"]) && (
            <button type="button" onClick={() => edit((file) => file.set(["format"], "1"))}>
              State the format
            </button>
          )}
        </div>
        <ProblemSection />
        <StreamsSection />
        <GivensSection />
        <VariationSection />
        <StepsSection />
        <PartsSection />
        {reading.keys([]).some((key) => !known.includes(key)) && (
          <Section title="Drawings, utilities and other fields" folded>
            <OtherFields path={[]} known={known} />
          </Section>
        )}
        <TestsSection />
        {notes.map((note) => (
          <Note text={note} />
        ))}
      </fieldset>
    </Spots.Provider>
  );
}
