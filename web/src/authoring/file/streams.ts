import type { Tree } from "../../api/authoring";
import type { StreamFile } from "../../api/files";
import type { ProcessStream, Utility } from "../../api/network";
import type { Manuscript } from "./Manuscript";
import { definedIn, freeName } from "./names";
import { allTests } from "./parts";
import { belongsTo, namesUsed } from "./references";
import { removeDependants, valuesAsWritten } from "./removal";
import { followValue, varyEverything, written } from "./variation";

export type Heat = "cp" | "duty";

export const CP_UNITS: Partial<Record<string, string>> = { kW: "kW/K", MW: "MW/K", W: "W/K", "kJ/kg": "kJ/(kg K)" };

function common({ dtContribution, h }: Utility): Record<string, string> {
  return {
    ...(dtContribution !== undefined && { dtContribution: `${written(dtContribution, 6)} K` }),
    ...(h !== undefined && { h: `${written(h, 6)} kW/(m² K)` }),
  };
}

const ends = ({ supply, target }: Utility) => ({
  supply: `${written(supply, 7)} °C`,
  target: `${written(target, 7)} °C`,
});
const cpOf = ({ supply, target, duty }: ProcessStream) => duty / Math.abs(supply - target);

function rowOf(stream: ProcessStream, heat: Heat, unit: string): Tree {
  const duty = `${written(stream.duty, 7)} ${unit}`;
  const cp = `${written(cpOf(stream), 7)} ${CP_UNITS[unit] ?? ""}`;
  const load: Record<string, string> =
    stream.supply === stream.target ? { kind: stream.kind, duty } : heat === "cp" ? { cp } : { duty };
  return { ...ends(stream), ...load, ...common(stream) };
}

/** The reader gives duties, whichever the table had. Its heading tells, or else which of the two are round. */
export function heatStated(streams: ProcessStream[], cells: string): Heat {
  const [cp, duty] = [/(\b|m|f)cp\b|capacity/i.test(cells), /duty|load|\bq\b|Δh/i.test(cells)];
  if (cp !== duty) return cp ? "cp" : "duty";
  const sloping = streams.filter(({ supply, target }) => supply !== target);
  return sloping.every((stream) => written(cpOf(stream)) === written(cpOf(stream), 5)) ? "cp" : "duty";
}

function unusedGivens(file: Manuscript): string[] {
  const used = namesUsed(file, [], true);
  return file.keys(["givens"]).filter((name) => !used.includes(name));
}

/** What was tuned to the old numbers cannot be expected to hold for new ones. */
function removeTuning(file: Manuscript): string[] {
  const derived = ["streams", ...file.keys(["streams"])];
  const depends = (path: (string | number)[]) =>
    namesUsed(file, path).some((name) => derived.some((owner) => belongsTo(name, owner)));
  for (const step of file.keys(["steps"])) if (depends(["steps", step])) derived.push(step);
  const requirements = file
    .indices(["require"])
    .map((index) => ["require", index])
    .filter(depends);
  const solutions = file.places().filter((path) => path.at(-2) === "design" && path.at(-1) === "solution");
  const stale = [
    ["the old table's requirements are removed", requirements],
    ["the old table's tests are removed", allTests(file)],
    ["the network of the solution is left to Pinchlab", solutions],
    [
      "the old drawing is removed",
      [
        ["figure", "network"],
        ["figure", "flowsheet"],
      ].filter((path) => file.has(path)),
    ],
  ] as const;
  for (const [, paths] of stale) for (const path of paths.toReversed()) file.remove(path);
  return stale.filter(([, paths]) => paths.length > 0).map(([words]) => words);
}

/** Puts another table in place of the exercise's own, and says what else had to change. */
export function replaceStreams(file: Manuscript, table: StreamFile, heat: Heat): string[] {
  const old = file.keys(["streams"]);
  const names = definedIn(file);
  const varied = file
    .places(["givens"])
    .concat(file.places(["streams"]))
    .some((path) => path.at(-1) === "vary");
  const [unused, valueOf] = [unusedGivens(file), valuesAsWritten(file)];
  const said = old.length > 0 ? removeTuning(file) : [];

  file.remove(["streams"]);
  if (old.length === 0) addTargeting(file);
  if (table.utilities.length > 0) {
    replaceUtilities(file, table.utilities);
    said.push("the utilities are those of the table");
  }
  const renamed: string[] = [];
  for (const stream of table.streams) {
    const name = freeName(stream.name, definedIn(file), stream.kind === "hot" ? "H" : "C");
    if (name !== stream.name) renamed.push(`“${stream.name}” is called ${name}`);
    file.set(["streams", name], rowOf(stream, heat, table.heatUnit));
  }
  said.push(...(renamed.length > 3 ? ["names lose their spaces and signs"] : renamed));
  said.push(
    ...removeDependants(
      file,
      names.filter((name) => !definedIn(file).includes(name)),
      valueOf,
    ),
  );
  for (let orphans = [""]; orphans.length > 0;) {
    orphans = unusedGivens(file).filter((name) => !unused.includes(name));
    for (const name of orphans) file.remove(["givens", name]);
  }
  if (table.dtMin !== undefined && file.has(["givens", "dtMin", "value"])) {
    file.set(["givens", "dtMin", "value"], `${written(table.dtMin, 6)} K`);
    if (table.dtMin === 0) file.remove(["givens", "dtMin", "vary"]);
    followValue(file, ["givens", "dtMin"]);
    said.push(`ΔTmin is ${written(table.dtMin, 6)} K`);
  }
  if (varied && varyEverything(file, "streams") > 0) said.push("the new values vary from student to student");
  return said;
}

function replaceUtilities(file: Manuscript, utilities: Utility[]) {
  file.remove(["utilities"]);
  for (const utility of utilities) {
    const price = utility.pricePerKwYear;
    file.set(["utilities", freeName(utility.name, definedIn(file), "U")], {
      kind: utility.kind,
      ...ends(utility),
      ...common(utility),
      ...(price !== undefined && { pricePerKwYear: written(price) }),
    });
  }
}

/** With this step there are targets to ask for. */
export function addTargeting(file: Manuscript) {
  if (!file.has(["givens", "dtMin"]))
    file.set(["givens", "dtMin"], { value: "10 K", label: "Minimum approach", symbol: "\\Delta T_\\mathrm{min}" });
  file.set(["steps", freeName("targets", definedIn(file))], "targeting(streams, dtMin)");
}
