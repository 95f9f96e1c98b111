import type { Paper } from "../api/answers";
import type { NumberFormat } from "../api/session";
import { Lazy } from "../page/Loaded";
import { Opener } from "./Opener";
import { type FieldProps, WideField } from "./WideField";

export interface CurveProps {
  field: FieldProps;
  paper: Paper;
  format: NumberFormat;
}

export function CurveField(props: CurveProps) {
  const { field, paper } = props;
  return (
    <WideField field={field}>
      <Opener action={paper.lines.length > 1 ? "Draw the curves" : "Draw the curve"} needed={field.text !== ""}>
        <Lazy load={() => import("./CurveEditor")}>{({ CurveEditor }) => <CurveEditor {...props} />}</Lazy>
      </Opener>
    </WideField>
  );
}
