import type { Cascade } from "../api/solution";
import { Column, ScrollingTable } from "../page/ScrollingTable";
import { figures } from "../text/numbers";

/** A row for each boundary: the interval that ends there, and the heat that flows on past it. */
export function ProblemTable({ cascade: { targets, heatUnit, cpUnit } }: { cascade: Cascade }) {
  const flows = targets.grandCompositeCurve;
  // Differences of large loads leave rounding noise where the hand calculation has a zero.
  const noise = 1e-9 * Math.max(targets.hotDuty, targets.hotUtility);
  const heat = (value: number) => figures(Math.abs(value) < noise ? 0 : value);
  return (
    <ScrollingTable caption="The problem table and its cascade">
      <thead>
        <tr>
          <Column unit="°C">
            Shifted <i>T</i>
          </Column>
          <Column unit="K">
            Δ<i>T</i>
          </Column>
          <Column unit={cpUnit}>ΣCP hot</Column>
          <Column unit={cpUnit}>ΣCP cold</Column>
          <Column unit={heatUnit}>Surplus</Column>
          <Column unit={heatUnit}>From zero</Column>
          <Column unit={heatUnit}>With hot utility</Column>
          <td />
        </tr>
      </thead>
      <tbody>
        {flows.map((flow, row) => {
          const interval = targets.problemTable[row - 1];
          const pinch = flow.heat < noise && targets.pinches.some(({ shifted }) => shifted === flow.temperature);
          return (
            <tr class={pinch ? "pinch-row" : undefined}>
              <th scope="row">{figures(flow.temperature)}</th>
              {interval && interval.upper !== interval.lower ? (
                [interval.upper - interval.lower, interval.hotCp, interval.coldCp].map((value) => (
                  <td>{figures(value, 5)}</td>
                ))
              ) : (
                <td colSpan={3}>{interval && <i>phase change</i>}</td>
              )}
              <td>{interval && heat(interval.surplus)}</td>
              <td>{heat(flow.heat - targets.hotUtility)}</td>
              <td>{heat(flow.heat)}</td>
              <td class="words">
                {row === 0 && <i class="hot">hot utility</i>}
                {pinch && <i>pinch</i>}
                {row === flows.length - 1 && <i class="cold">cold utility</i>}
              </td>
            </tr>
          );
        })}
      </tbody>
    </ScrollingTable>
  );
}
