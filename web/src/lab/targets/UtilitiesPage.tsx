import { findTargets, placeUtilities, type Site } from "../../api/targets";
import { Link } from "../../page/routes";
import { DataTable } from "../result/DataTable";
import { rounded } from "../result/numbers";
import { Result } from "../result/Result";
import { useCalculation } from "../result/useCalculation";
import { besidesDtMin, DtMinSlider } from "../streams/DtMinSlider";
import { cpUnitOf, readSite } from "../streams/problem";
import { RowTable } from "../streams/RowTable";
import { useProblem } from "../streams/useProblem";
import { AreaSection } from "./AreaSection";
import { useSurfaceForm } from "./costForm";
import { CostSection } from "./CostSection";
import { UtilityLevels } from "./UtilityLevels";

async function place(site: Site) {
  const [targets, placement] = await Promise.all([findTargets(site), placeUtilities(site)]);
  return { targets, ...placement };
}

export function UtilitiesPage() {
  const editor = useProblem();
  const surface = useSurfaceForm();
  const result = useCalculation(() => readSite(editor.problem), place, editor.nameOf);
  const ready = result.state !== "outdated";
  return (
    <>
      <p class="lead">
        For <Link to="/lab/targets">your streams</Link>. Each level takes all that the grand composite curve leaves room
        for, starting with the one nearest the pinch.
      </p>
      <RowTable list="utilities" editor={editor} fault={besidesDtMin(result.fault)} />
      <DtMinSlider editor={editor} fault={result.fault} />
      <Result of={result}>
        {({ targets, levels, unmetHeating, unmetCooling }, { dtMin, heatUnit }) => (
          <div class="abreast">
            <UtilityLevels cascade={{ targets, heatUnit, cpUnit: cpUnitOf(heatUnit) }} levels={levels} />
            <div>
              {levels.length > 0 && (
                <DataTable
                  caption={`Utility loads, at a ΔTmin of ${rounded(dtMin)} K`}
                  rows={levels}
                  columns={[
                    ["Utility", "", (level) => level.name],
                    ["Shifted supply", "°C", (level) => level.shiftedSupply],
                    ["Shifted target", "°C", (level) => level.shiftedTarget],
                    ["Load", heatUnit, (level) => level.load],
                  ]}
                />
              )}
              {unmetHeating > 0 && (
                <p class="failure">
                  No utility is hot enough for {rounded(unmetHeating)} {heatUnit} of the heating.
                </p>
              )}
              {unmetCooling > 0 && (
                <p class="failure">
                  No utility is cold enough for {rounded(unmetCooling)} {heatUnit} of the cooling.
                </p>
              )}
            </div>
          </div>
        )}
      </Result>
      <AreaSection editor={editor} surface={surface} ready={ready} />
      <CostSection editor={editor} surface={surface} ready={ready} />
    </>
  );
}
