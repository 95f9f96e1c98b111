import type { Newton } from "../api/solution";
import { Column, ScrollingTable } from "../page/ScrollingTable";
import { figures } from "../text/numbers";

export function NewtonSteps({ newton }: { newton: Newton }) {
  if (newton.iterations.length === 0) return null;
  return (
    <ScrollingTable caption="Newton's steps">
      <thead>
        <tr>
          <Column>Step</Column>
          <Column unit="°C">Hot outlet</Column>
          <Column unit="°C">Cold outlet</Column>
          <Column unit="kW">Hot imbalance</Column>
          <Column unit="kW">Cold imbalance</Column>
          <Column>Step length</Column>
        </tr>
      </thead>
      <tbody>
        {[newton.start, ...newton.iterations].map((state, step) => (
          <tr>
            <th scope="row">{step === 0 ? "Guess" : step}</th>
            <td>{temperature(state.hotOutlet)}</td>
            <td>{temperature(state.coldOutlet)}</td>
            <td>{imbalance(state.hotImbalance)}</td>
            <td>{imbalance(state.coldImbalance)}</td>
            <td>{step > 0 && figures(state.damping, 2)}</td>
          </tr>
        ))}
      </tbody>
    </ScrollingTable>
  );
}

function temperature(value: number): string {
  return value.toFixed(6).replace("-", "−");
}

function imbalance(value: number) {
  if (value === 0 || Math.abs(value) >= 0.001) return figures(value, 4);
  const [mantissa, exponent] = value.toExponential(1).replaceAll("-", "−").split("e");
  return (
    <>
      {mantissa} × 10<sup>{exponent}</sup>
    </>
  );
}
