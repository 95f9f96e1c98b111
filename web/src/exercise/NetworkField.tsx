import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Aim, Design } from "../api/network";
import type { Part, PartGrade } from "../api/sheet";
import { NetworkEditor, type EditorProps } from "../network/NetworkEditor";
import { figures, points } from "../text/numbers";
import { WideField } from "./WideField";

interface Props extends Omit<EditorProps, "marked"> {
  part: Part;
  /** The text that `grade` is about. */
  markedText: string;
  grade?: PartGrade;
  children: ComponentChildren;
}

export function NetworkField({ part, markedText, grade, children, ...editor }: Props) {
  const { design, guide, help, text } = editor;
  const changed = text !== markedText;
  // With full help the editor shows pinches and CPs that other parts ask for, so the student chooses when to look.
  const [opened, setOpened] = useState(help !== "findings" || text !== "");
  if (text !== "" && !opened) setOpened(true);

  return (
    <WideField field={{ part, text, markedText, grade, hints: children }}>
      <Rubric design={design} available={part.points} met={changed ? undefined : grade?.design?.met} />
      {opened ? (
        <NetworkEditor {...editor} marked={changed ? [] : (grade?.design?.findings ?? [])} />
      ) : (
        <p class="opener">
          <button type="button" onClick={() => setOpened(true)}>
            Draw the network
          </button>{" "}
          <span class="muted">The diagram shows the pinch and the CPs, so work those out first.</span>
        </p>
      )}
      {help === "temperatures" && (guide.pinches === undefined || guide.hiddenCps.length > 0) && (
        <p class="advice">
          The diagram shows the pinch and each CP once you have answered the parts that ask for them.
        </p>
      )}
    </WideField>
  );
}

export function Rubric({ design, available, met }: { design: Design; available: number; met?: Aim[] }) {
  return (
    <>
      <ul class="rubric" aria-label="What earns the points">
        {design.rubric.map(({ aim, text, share }) => (
          <li>
            {text}: {points(share * available)}. {met?.includes(aim) && <b class="met">✓ Met</b>}
          </li>
        ))}
      </ul>
      <Terms design={design} />
    </>
  );
}

/** What the design is judged on, beyond the streams. */
function Terms({ design: { utilities, cost, u, streams } }: { design: Design }) {
  const lines = utilities.map(({ name, kind, supply, target, dtContribution, h, pricePerKwYear }) =>
    [
      `${name}: ${kind} utility ${supply === target ? `at ${figures(supply)}` : `from ${figures(supply)} to ${figures(target)}`} °C`,
      dtContribution !== undefined && `ΔT contribution ${figures(dtContribution)} K`,
      h !== undefined && `h = ${figures(h)} kW/(m² K)`,
      pricePerKwYear !== undefined && `${figures(pricePerKwYear)} a year for each kW`,
    ]
      .filter(Boolean)
      .join(", "),
  );
  const films = streams.some((stream) => stream.h !== undefined) ? ", unless both sides have film coefficients" : "";
  if (cost && u !== undefined) lines.push(`U = ${figures(u)} kW/(m² K)${films}`);
  if (cost)
    lines.push(
      `A unit of A m² costs ${figures(cost.fixed)} + ${figures(cost.areaCoefficient)} A^${figures(cost.areaExponent)} a year`,
    );
  return lines.length === 0 ? null : (
    <ul class="rubric" aria-label="Utilities and costs">
      {lines.map((line) => (
        <li>{line}.</li>
      ))}
    </ul>
  );
}
