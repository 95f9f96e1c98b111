import { balanceUnits, studyRecovery, type RecoveryDesign, type RecoveryStudy } from "../../api/exergy";
import type { PlotData, Series } from "../../api/plot";
import { Plot } from "../../figures/Plot";
import { FindingList } from "../../network/FindingList";
import { Tex } from "../../text/Tex";
import { Fields } from "../form/Fields";
import { useForm } from "../form/useForm";
import { DataTable } from "../result/DataTable";
import { rounded } from "../result/numbers";
import { Readout } from "../result/Readout";
import { Result } from "../result/Result";
import { SaveWorkbook } from "../result/Save";
import { useCalculation } from "../result/useCalculation";
import { UnitLosses, UnitSides } from "./LossTables";
import { STUDY, type StudyTerms } from "./studyForm";
import { verdict } from "./verdict";

async function study(terms: StudyTerms) {
  const designs = await studyRecovery(terms);
  return { designs, balance: await balanceUnits(terms.ambient, designs.units) };
}

function lossPlot({ points, least }: RecoveryStudy, charged: boolean): PlotData {
  const line = (name: string, pen: Series["pen"], loss: (design: RecoveryDesign) => number | undefined): Series => ({
    name,
    pen,
    points: points.flatMap((design) => {
      const y = loss(design);
      return y === undefined ? [] : [{ x: design.hotOutlet, y }];
    }),
  });
  return {
    caption:
      "Exergy loss against the hot outlet. Recovery grows to the left, up to an approach of zero or a stream's target.",
    xTitle: "Hot outlet of the exchanger, °C",
    yTitle: "Exergy loss, kW",
    series: [
      line("Total", "main", (design) => design.totalLoss),
      line("Exchanger", "second", (design) => design.exchangerLoss),
      line("Heater", "hot", (design) => design.heaterLoss),
      line("Cooler", "cold", (design) => design.coolerLoss),
      ...(charged ? [line("Total with charge", "third", (design) => design.objective)] : []),
    ],
    marks: [{ x: least.hotOutlet, y: least.objective ?? least.totalLoss, label: "Least" }],
  };
}

export function ExergyPage() {
  const form = useForm("study", STUDY);
  const result = useCalculation(() => form.read() as StudyTerms, study, form.nameOf);
  return (
    <>
      <p class="lead">
        One counterflow exchanger joins two streams, and a cooler and a heater do the rest. Each stream's exergy changes
        by <Tex source={String.raw`\Delta H - T_0\,\Delta S`} />, and a unit loses what its two sides do not keep. A
        utility with no outlet condenses or boils.
      </p>
      <div class="bench">
        <Fields form={form} fault={result.fault} />
        <Result of={result}>
          {({ designs, balance }, terms) => {
            const { least, points } = designs;
            const charged = (terms.areaCharge ?? 0) > 0;
            return (
              <>
                <Readout
                  readings={[
                    [charged ? "Total loss at the least" : "Least total loss", least.totalLoss, "kW"],
                    ["With the charge", charged ? least.objective : undefined, "kW"],
                    ["ΔTmin that it implies", rounded(least.approach, 4), "K"],
                    ["Hot outlet", least.hotOutlet, "°C", "hot"],
                    ["Cold outlet", least.coldOutlet, "°C", "cold"],
                    ["Area", least.area, "m²"],
                  ]}
                />
                <p class="lead">{verdict(designs, terms)}</p>
                <Plot plot={lossPlot(designs, charged)} />
                <UnitLosses caption="Exergy balance of the least design" units={balance.units} heatUnit="kW" />
                <FindingList findings={balance.findings} />
                <SaveWorkbook name="Recovery exergy" request={terms} />
                <UnitSides caption="Temperatures and flows of the least design" units={balance.units} />
                <details>
                  <summary>Every design as a table</summary>
                  <DataTable
                    caption="Recovery study"
                    rows={points}
                    columns={[
                      ["Hot outlet", "°C", (design) => design.hotOutlet],
                      ["Cold outlet", "°C", (design) => design.coldOutlet],
                      ["Duty", "kW", (design) => design.duty],
                      ["Approach", "K", (design) => design.approach],
                      ["Exchanger loss", "kW", (design) => design.exchangerLoss],
                      ["Cooler loss", "kW", (design) => design.coolerLoss],
                      ["Heater loss", "kW", (design) => design.heaterLoss],
                      ["Total loss", "kW", (design) => design.totalLoss],
                      ["Area", "m²", (design) => design.area],
                      ["With charge", "kW", (design) => (charged ? design.objective : undefined)],
                      ["Allowed", "", (design) => (design.allowed ? "yes" : "no")],
                    ]}
                  />
                </details>
              </>
            );
          }}
        </Result>
      </div>
    </>
  );
}
