import type { Fit } from "../../api/exergy";
import { Plot } from "../../figures/Plot";
import { DataTable } from "../result/DataTable";
import { rounded } from "../result/numbers";
import { Readout } from "../result/Readout";

const CURVE_POINTS = 200;

export interface FitTerms {
  xTitle: string;
  yTitle: string;
  /** As a share of a point's value. */
  limit: number;
}

/** Drawn between the points too, where a high degree can swing far from them. */
function curveOf({ centre, halfWidth, coefficients }: Fit["chebyshev"]) {
  return Array.from({ length: CURVE_POINTS + 1 }, (_, i) => {
    const u = (2 * i) / CURVE_POINTS - 1;
    return {
      x: centre + halfWidth * u,
      y: coefficients.reduce((sum, c, k) => sum + c * Math.cos(k * Math.acos(u)), 0),
    };
  });
}

const rSquared = (value: number) => value.toFixed(6);
const error = (percent: number) => rounded(Number(percent.toFixed(9)), 3);

export function FitView({ fit, terms: { xTitle, yTitle, limit } }: { fit: Fit; terms: FitTerms }) {
  const { points, validRange: range } = fit;
  const within = `within ${rounded(100 * limit)}%`;
  const edge = (name: string, y: number) => ({
    name,
    pen: "second" as const,
    points: [points[0], points.at(-1)].map((point) => ({ x: point?.x ?? 0, y })),
  });
  // Limits far beyond the errors would flatten them into a line.
  const edges = fit.worstError > limit / 4 ? [edge("Error allowed", 100 * limit), edge("", -100 * limit)] : [];
  return (
    <>
      <Readout
        readings={[
          ["R²", rSquared(fit.rSquared)],
          ["Worst error", error(100 * fit.worstError), "%"],
          [`Valid ${within}`, range ? `${rounded(range.from)} to ${rounded(range.to)}` : "nowhere"],
          [`Lowest degree ${within}`, fit.lowestDegree ?? "none"],
        ]}
      />
      <div class="abreast">
        <Plot
          plot={{
            caption: `Fit of degree ${fit.degree}.`,
            xTitle,
            yTitle,
            series: [
              { name: "Points", pen: "dots", points },
              { name: "Polynomial", pen: "third", points: curveOf(fit.chebyshev) },
            ],
          }}
        />
        <Plot
          plot={{
            caption: "Error of the fit, as a share of each point's value.",
            xTitle,
            yTitle: "Error, %",
            series: [
              {
                name: "Error",
                pen: "dots",
                points: points.map(({ x, error }) => ({ x, y: Number((100 * error).toFixed(6)) })),
              },
              ...edges,
            ],
          }}
        />
        <DataTable
          caption="Coefficients. At a high degree they need all their figures."
          rows={fit.coefficients}
          columns={[
            ["Power of x", "", (_, power) => power],
            [
              "Coefficient",
              "",
              (coefficient) => coefficient,
              (coefficient) => String(coefficient).replaceAll("-", "−"),
            ],
          ]}
        />
        <DataTable
          caption="Every degree"
          rows={fit.degrees}
          marked={({ degree }) => degree === fit.degree}
          columns={[
            ["Degree", "", (quality) => quality.degree],
            ["R²", "", (quality) => quality.rSquared, rSquared],
            ["Worst error", "%", (quality) => 100 * quality.worstError, error],
          ]}
        />
      </div>
      <details>
        <summary>The points as a table</summary>
        <DataTable
          caption="Points and their fit"
          rows={points}
          columns={[
            [xTitle, "", (point) => point.x],
            [yTitle, "", (point) => point.y],
            ["Fitted", "", (point) => point.fitted],
            ["Error", "%", (point) => 100 * point.error, error],
          ]}
        />
      </details>
    </>
  );
}
