import { balanceNetwork } from "../../api/exergy";
import type { Design, Network } from "../../api/network";
import { FindingList } from "../../network/FindingList";
import { EMPTY, readNetwork } from "../../network/text";
import { LossBars } from "../exergy/LossBars";
import { MixingLosses, UnitLosses } from "../exergy/LossTables";
import { Fields } from "../form/Fields";
import { useForm, type Group } from "../form/useForm";
import { Readout } from "../result/Readout";
import { Result } from "../result/Result";
import { SaveWorkbook } from "../result/Save";
import { useCalculation } from "../result/useCalculation";

const FORM: Group[] = [
  { legend: "Surroundings", fields: [{ path: "ambient", label: "Ambient, T₀", unit: "°C", start: "10" }] },
];

function drawn(text: string, design: Design): Network {
  try {
    return readNetwork(text, design);
  } catch {
    // The editor says why.
    return EMPTY;
  }
}

export function NetworkExergy({ design, text }: { design: Design; text: string }) {
  const form = useForm("network-exergy", FORM);
  const network = drawn(text, design);
  const empty = network.units.length === 0;
  const result = useCalculation(
    () => (empty ? undefined : { ...design, network, ...form.read() }),
    balanceNetwork,
    form.nameOf,
  );
  return (
    <section>
      <h2>Exergy losses</h2>
      {empty ? (
        <p class="lead muted">Draw a network, or have one designed, to see where it loses exergy.</p>
      ) : (
        <div class="bench">
          <Fields form={form} fault={result.fault} />
          <Result of={result}>
            {(balance, asked) => (
              <>
                {balance.findings.some(({ severity }) => severity === "fault") && (
                  <p class="failure">
                    The network does not work yet. These are the losses of its units so far, with each stream followed
                    from its supply.
                  </p>
                )}
                <Readout readings={[["Total loss", balance.totalLoss, asked.heatUnit]]} />
                <LossBars balance={balance} heatUnit={asked.heatUnit} />
                <UnitLosses caption="Exergy balance of each unit" units={balance.units} heatUnit={asked.heatUnit} />
                <MixingLosses mixing={balance.mixing} heatUnit={asked.heatUnit} />
                {balance.findings.length > 0 && <h3>What the second law advises</h3>}
                <FindingList findings={balance.findings} />
                <SaveWorkbook name="Network exergy" request={asked} />
              </>
            )}
          </Result>
        </div>
      )}
    </section>
  );
}
