import type { RecoveryStudy } from "../../api/exergy";
import { rounded } from "../result/numbers";
import type { StudyTerms } from "./studyForm";

/** In K. */
const SAME = 1e-4;

/** Why the least lies where it does. */
export function verdict(
  { least, onBound, points }: RecoveryStudy,
  { minApproach, areaCharge = 0 }: StudyTerms,
): string {
  if (onBound) {
    const limit =
      least.approach - minApproach < SAME
        ? `on the approach bound of ${rounded(minApproach)} K`
        : "on a bound: one stream reaches its target in the exchanger, so no more heat can be recovered";
    return areaCharge > 0
      ? `The least lies ${limit}. Even there, more recovery would save more exergy than its area is charged.`
      : `The least lies ${limit}. At fixed flows the total loss falls as recovery grows, so only a charge for area can move the least inside.`;
  }
  // The designs run from the most recovery to none.
  const closer = points.findLast(({ hotOutlet }) => hotOutlet < least.hotOutlet - SAME);
  if (closer && !closer.allowed && closer.approach >= minApproach)
    return "The least lies short of the approach bound: with more recovery, the heater or the cooler would have crossed temperatures.";
  if (least.duty === 0)
    return areaCharge > 0
      ? "The least has no exchanger at all: even its first square metre is charged more than the exergy that it saves."
      : "The least has no exchanger at all: these utilities lose less exergy than recovery would.";
  return areaCharge > 0
    ? "The least lies inside the bound. A closer approach would still save exergy, but less than the charge for the area that it needs."
    : "The least lies inside the bound: with these utilities, more recovery would lose more exergy than it saves.";
}
