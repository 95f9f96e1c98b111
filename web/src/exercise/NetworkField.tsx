import type { ComponentChildren } from "preact";
import type { Aim, Design } from "../api/network";
import type { Part, PartGrade } from "../api/sheet";
import type { EditorProps } from "../network/NetworkEditor";
import { Lazy } from "../page/Loaded";
import { figures, points } from "../text/numbers";
import { Opener } from "./Opener";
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

  return (
    <WideField field={{ part, text, markedText, grade, hints: children }}>
      <Rubric design={design} available={part.points} met={changed ? undefined : grade?.design?.met} />
      <Opener
        action="Draw the network"
        note={help === "findings" ? "The diagram shows the pinch and the CPs, so work those out first." : undefined}
        needed={text !== ""}
      >
        <Lazy load={() => import("../network/NetworkEditor")}>
          {({ NetworkEditor }) => <NetworkEditor {...editor} marked={changed ? [] : (grade?.design?.findings ?? [])} />}
        </Lazy>
        {help === "temperatures" && (guide.pinches === undefined || guide.hiddenCps.length > 0) && (
          <p class="advice">
            The diagram shows the pinch and each CP once your answers to the parts that ask for them are marked right.
          </p>
        )}
      </Opener>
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
