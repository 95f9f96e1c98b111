import { rate } from "../../api/equipment";
import { ExchangerSketch } from "../../figures/ExchangerSketch";
import { Fields } from "../form/Fields";
import { useForm } from "../form/useForm";
import { rounded } from "../result/numbers";
import { Readout } from "../result/Readout";
import { Result } from "../result/Result";
import { useCalculation } from "../result/useCalculation";
import { Convergence } from "./Convergence";
import { RATING, readExchanger } from "./ratingForm";
import { SweepSection } from "./SweepSection";

const degrees = (value: number) => `${rounded(value, 4)} °C`;

export function ExchangerPage() {
  const form = useForm("rating", RATING);
  const result = useCalculation(() => readExchanger(form), rate, form.nameOf);
  return (
    <>
      <p class="lead">
        The size and the inlets are known. Newton's method finds the two outlets at which each stream's heat equals
        UA·F·LMTD. A guess changes the steps, and never the result.
      </p>
      <div class="bench">
        <Fields form={form} fault={result.fault} />
        <Result of={result}>
          {(rating, { arrangement, hot, cold }) => (
            <>
              <Readout
                readings={[
                  ["Hot outlet", rating.hotOutlet, "°C", "hot"],
                  ["Cold outlet", rating.coldOutlet, "°C", "cold"],
                  ["Duty", rating.duty, "kW"],
                  ["LMTD", rating.lmtd, "K"],
                  ["F", rounded(rating.fFactor, 4)],
                  ["Newton steps", rating.iterations.length],
                ]}
              />
              <ExchangerSketch
                exchanger={{
                  arrangement,
                  hotIn: degrees(hot.inlet),
                  hotOut: degrees(rating.hotOutlet),
                  coldIn: degrees(cold.inlet),
                  coldOut: degrees(rating.coldOutlet),
                }}
              />
              <Convergence newton={rating} />
            </>
          )}
        </Result>
      </div>
      <SweepSection exchanger={form} ready={result.state !== "outdated"} />
    </>
  );
}
