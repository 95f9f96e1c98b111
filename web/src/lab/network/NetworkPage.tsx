import type { Design } from "../../api/network";
import { findTargets, placeUtilities } from "../../api/targets";
import { NetworkEditor } from "../../network/NetworkEditor";
import { Link } from "../../page/routes";
import { useKept } from "../form/useKept";
import { Readout } from "../result/Readout";
import { FaultNote, Result } from "../result/Result";
import { useCalculation } from "../result/useCalculation";
import { besidesDtMin, DtMinSlider } from "../streams/DtMinSlider";
import { readSite } from "../streams/problem";
import { useProblem } from "../streams/useProblem";
import { useCostForm, useSurfaceForm } from "../targets/costForm";
import { designOf, pinchesOf } from "./design";
import { Designer } from "./Designer";
import { NetworkExergy } from "./NetworkExergy";

/** The utilities are placed only so that a faulty one is named before anything is drawn. */
async function target(design: Design) {
  const [targets] = await Promise.all([findTargets(design), placeUtilities(design)]);
  return targets;
}

export function NetworkPage() {
  const editor = useProblem();
  const [surface, costs] = [useSurfaceForm(), useCostForm()];
  const [text, setText] = useKept("network", (stored) => (typeof stored === "string" ? stored : ""));
  const result = useCalculation(
    () => designOf(readSite(editor.problem), { ...surface.read(), ...costs.read() }),
    target,
    editor.nameOf,
  );
  return (
    <>
      <p class="lead">
        For <Link to="/lab/targets">your streams</Link>, with <Link to="/lab/utilities">your utilities and costs</Link>.
        Once the network works, open <i>What if</i> beneath it to simulate it at other inlets, flows and fouling.
      </p>
      {/* In a box of its own, so that it does not follow the page down over the drawing. */}
      <div>
        <DtMinSlider editor={editor} fault={result.fault} />
      </div>
      <FaultNote fault={besidesDtMin(result.fault)} />
      <Result of={result}>
        {(targets, design) => (
          <>
            <Readout
              readings={[
                ["Hot utility target", targets.hotUtility, design.heatUnit, "hot"],
                ["Cold utility target", targets.coldUtility, design.heatUnit, "cold"],
              ]}
            />
            <Designer design={design} text={text} onDesign={setText}>
              <NetworkEditor
                design={design}
                guide={{ pinches: pinchesOf(targets), hiddenCps: [] }}
                help="findings"
                text={text}
                onChange={setText}
                marked={[]}
                others={[]}
                fileName="network"
              />
            </Designer>
            <NetworkExergy design={design} text={text} />
          </>
        )}
      </Result>
    </>
  );
}
