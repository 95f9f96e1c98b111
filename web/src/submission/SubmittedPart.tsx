import { messageOf } from "../api/client";
import type { SubmittedSheet } from "../api/marks";
import type { Design, EditorHelp, Network } from "../api/network";
import type { NumberFormat } from "../api/session";
import type { Part } from "../api/sheet";
import { ChoiceField } from "../exercise/ChoiceField";
import { CurveField } from "../exercise/CurveField";
import { ofPart } from "../exercise/marks";
import { Rubric } from "../exercise/NetworkField";
import { TableField } from "../exercise/TableField";
import { WideField, type FieldProps } from "../exercise/WideField";
import { balances } from "../network/balance";
import { GridDiagram } from "../network/GridDiagram";
import { layOut } from "../network/layout";
import { drawingLettering } from "../network/lettering";
import { unitsOn } from "../network/paths";
import { readNetwork } from "../network/text";
import { figures } from "../text/numbers";

interface Props {
  sheet: SubmittedSheet;
  part: Part;
  text: string;
  format: NumberFormat;
  help: EditorHelp;
}

/** One answer as it was sent, with its feedback. */
export function SubmittedPart({ sheet, part, text, format, help }: Props) {
  const field = { part, text, markedText: text, grade: ofPart(sheet.submission.parts, part) };
  if (text.trim() === "") {
    return (
      <WideField field={field}>
        <p class="advice">Not answered.</p>
      </WideField>
    );
  }
  if (part.choices) return <ChoiceField field={field} choices={part.choices} />;
  if (part.table) return <TableField field={field} form={part.table} />;
  if (part.curve) return <CurveField field={field} paper={part.curve} format={format} />;
  return (
    <WideField field={field}>
      {part.design ? (
        <DrawnNetwork sheet={sheet} field={field} design={part.design} help={help} />
      ) : (
        <div class="answer">
          <span class="as-typed">{text}</span> {!/\p{L}/u.test(text) && part.unit}
          {field.grade?.reading !== undefined && <span class="reading">Read as {field.grade.reading}</span>}
        </div>
      )}
    </WideField>
  );
}

interface NetworkProps {
  sheet: SubmittedSheet;
  field: FieldProps;
  design: Design;
  help: EditorHelp;
}

function DrawnNetwork({ sheet, field, design, help }: NetworkProps) {
  const { part, text, grade } = field;
  const guide = ofPart(sheet.guides, part) ?? { hiddenCps: [] };
  const pinches = guide.pinches ?? [];
  let network: Network;
  try {
    network = readNetwork(text, design);
  } catch (error) {
    return (
      <details class="typed-points">
        <summary>This network cannot be drawn. {messageOf(error)}</summary>
        <p class="as-typed">{text}</p>
      </details>
    );
  }
  return (
    <>
      <Rubric design={design} available={part.points} met={grade?.design?.met} />
      <GridDiagram
        description="The network that was drawn"
        network={network}
        layout={layOut(balances({ ...design, pinches }, network), network, pinches.length)}
        pinches={pinches}
        lettering={drawingLettering(design, guide, help)}
        findings={grade?.design?.findings}
      />
      <details class="typed-points">
        <summary>The network in words</summary>
        <ul class="rubric">
          {network.units.map(({ name, hot, cold, duty }) => (
            <li>
              {name} passes {figures(duty)} {design.heatUnit} from {hot ?? "a utility"} to {cold ?? "a utility"}.
            </li>
          ))}
          {Object.entries(network.paths).map(([stream, path]) => (
            <li>
              {stream} meets {unitsOn(path).join(", ") || "no unit"}.
            </li>
          ))}
        </ul>
      </details>
    </>
  );
}
