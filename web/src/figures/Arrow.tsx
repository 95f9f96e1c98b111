export type Position = [x: number, y: number];

/** A stream's line. Hot is solid and cold is dashed, so that colour is never the only cue. */
export function Arrow({ kind, through }: { kind?: "hot" | "cold"; through: Position[] }) {
  const [[x0, y0] = [0, 0], [x1, y1] = [0, 0]] = through.slice(-2);
  const angle = Math.atan2(y1 - y0, x1 - x0);
  const shaft = [...through.slice(0, -1), [x1 - 8 * Math.cos(angle), y1 - 8 * Math.sin(angle)]];
  return (
    <g class={kind}>
      <polyline class="line" points={shaft.join(" ")} />
      <path
        class="solid"
        d="M0 0 -11 5 -11 -5Z"
        transform={`translate(${x1} ${y1}) rotate(${(angle * 180) / Math.PI})`}
      />
    </g>
  );
}
