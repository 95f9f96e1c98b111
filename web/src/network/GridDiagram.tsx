import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Finding, Network, Pinch, Unit } from "../api/network";
import "../figures/sideways.css";
import { useWidth } from "../figures/useWidth";
import { figures } from "../text/numbers";
import type { Balance } from "./balance";
import { MARGIN, measure, type Geometry } from "./geometry";
import { Label, INK, MUTED, PAPER } from "./ink";
import type { Layout, Segment } from "./layout";
import "./network.css";
import { StreamLine, StreamName } from "./StreamLine";
import { UnitSymbol } from "./UnitSymbol";

/** What is written on a diagram. Anything that a function leaves undefined is left out. */
export interface Lettering {
  temperature: (segment: Segment) => number | string | undefined;
  duty: (unit: Unit) => string | undefined;
  showsCp: (stream: string) => boolean;
  table: { heading: string; unit: string; cell: (balance: Balance) => string }[];
}

interface Props {
  description: string;
  network: Network;
  layout: Layout;
  pinches: Pinch[];
  lettering: Lettering;
  findings?: Finding[];
  controls?: (geometry: Geometry) => ComponentChildren;
}

/** The textbook's grid. It is styled by attributes alone, so that the same elements make a file that stands by itself. */
export function GridDiagram({ description, network, layout, pinches, lettering, findings = [], controls }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const room = useWidth(frame);
  const [scrolled, setScrolled] = useState(0);
  const geometry = measure(layout, room, lettering.table.length);
  const { x, y, width, height, tableX } = geometry;
  // A figure that is only a little too wide is shrunk, so that no number hides beyond its edge.
  const scale = !controls && room < width && room > 0.85 * width ? room / width : 1;
  const faults = findings.filter((finding) => finding.severity !== "note");

  const hidden = Math.max(0, width * scale - room);

  return (
    <>
      <div
        ref={frame}
        class="grid-diagram"
        role="group"
        aria-label={description}
        tabIndex={controls ? undefined : 0}
        onScroll={(event) => setScrolled(event.currentTarget.scrollLeft)}
      >
        <svg
          width={width * scale}
          height={height * scale}
          viewBox={`0 0 ${width} ${height}`}
          font-family="system-ui, sans-serif"
          font-size="12"
        >
          <g aria-hidden="true">
            <rect class="ground" width={width} height={height} fill={PAPER} />
            {pinches.map((pinch, i) => {
              const at = x(layout.pinchColumns[i] ?? 0);
              return (
                <g class="pinch-line">
                  <path d={`M${at} 40V${height - 22}`} stroke={INK} stroke-width="1.25" stroke-dasharray="6 4" />
                  <Label x={at} y={19} bold>
                    Pinch
                  </Label>
                  <Label x={at} y={34}>
                    {figures(pinch.hot, 5)} °C
                  </Label>
                  <Label x={at} y={height - 7}>
                    {figures(pinch.cold, 5)} °C
                  </Label>
                </g>
              );
            })}
            {lettering.table.map(({ heading, unit, cell }, i) => (
              <g>
                <Label x={tableX(i)} y={19} anchor="end" bold>
                  {heading}
                </Label>
                <Label x={tableX(i)} y={34} anchor="end" colour={MUTED}>
                  {unit}
                </Label>
                {layout.rows.map((row) => (
                  <Label x={tableX(i)} y={y(row.lane) + 4} anchor="end">
                    {cell(row.balance)}
                  </Label>
                ))}
              </g>
            ))}
            {layout.rows.map((row) => (
              <StreamLine row={row} geometry={geometry} lettering={lettering} />
            ))}
            {(["link", "body"] as const).map((layer) =>
              network.units.map((unit) => (
                <UnitSymbol
                  layer={layer}
                  unit={unit}
                  layout={layout}
                  geometry={geometry}
                  duty={lettering.duty(unit)}
                  faulty={faults.some((finding) => finding.unit === unit.name)}
                />
              )),
            )}
            {/* The names stay in view as a wide diagram scrolls. */}
            <g class="names" transform={`translate(${Math.min(scrolled, hidden)})`}>
              {scrolled > 0 && <rect class="backing" width={geometry.nameWidth + 2 * MARGIN} height={height} />}
              {layout.rows.map((row) => (
                <StreamName
                  row={row}
                  geometry={geometry}
                  faulty={faults.some(({ unit, stream }) => unit === undefined && stream === row.balance.stream.name)}
                />
              ))}
            </g>
          </g>
          {controls?.(geometry)}
        </svg>
      </div>
      {room > 0 && hidden > 1 && <p class="sideways">Scroll the diagram sideways for the rest.</p>}
    </>
  );
}
