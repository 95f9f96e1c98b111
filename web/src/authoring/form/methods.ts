/** A method that the form offers. `takes` says what the names in `formula` stand for. */
interface Method {
  title: string;
  formula: string;
  takes: string;
}

const STREAMS = "the word “streams”";
const ENDS = "the hot inlet, the hot outlet, the cold inlet, the cold outlet";

/** The commonest methods, by the name that their step gets. */
export const METHODS: Record<string, Method> = {
  targets: { title: "Energy targets", formula: "targeting(streams, dtMin)", takes: `${STREAMS}, ΔTmin` },
  units: { title: "Fewest units", formula: "unitTarget(streams, dtMin)", takes: `${STREAMS}, ΔTmin` },
  threshold: { title: "Threshold ΔTmin", formula: "thresholdDtMin(streams)", takes: STREAMS },
  closest: {
    title: "Closest approach of the curves",
    formula: "closestApproach(streams, dtMin)",
    takes: `${STREAMS}, ΔTmin`,
  },
  totalArea: { title: "Area target", formula: "areaTarget(streams, dtMin, u)", takes: `${STREAMS}, ΔTmin, U` },
  meanDifference: {
    title: "LMTD",
    formula: "lmtd(hotIn, hotOut, coldIn, coldOut)",
    takes: `${ENDS}, and for parallel flow the word “parallel”`,
  },
  sized: {
    title: "Size an exchanger",
    formula: "sizing(hotIn, hotOut, coldIn, coldOut, duty, u)",
    takes: `${ENDS}, the duty, U`,
  },
  rated: {
    title: "Rate an exchanger",
    formula: "rating(hotIn, hotCp, coldIn, coldCp, ua)",
    takes: "the hot inlet, the hot CP, the cold inlet, the cold CP, UA",
  },
  gain: {
    title: "Change in exergy",
    formula: "exergyChange(inlet, outlet, ambient, cp)",
    takes: "the inlet, the outlet, the ambient temperature, the CP",
  },
  lost: {
    title: "Exergy lost",
    formula: "exergyLoss(hotIn, hotOut, coldIn, coldOut, ambient, hotCp = hotCp, coldCp = coldCp)",
    takes: `${ENDS}, the ambient temperature, and each CP after its “=”`,
  },
};

const calledIn = (formula: string) => /^\s*(\w+)\s*\(/.exec(formula)?.[1];

/** What to put between the brackets, for a formula that starts with one of these methods. */
export function usageOf(formula: string): string | undefined {
  const name = calledIn(formula);
  const method = Object.values(METHODS).find((each) => calledIn(each.formula) === name);
  return method && `Between the brackets, use your own names for these, in order: ${method.takes}.`;
}
