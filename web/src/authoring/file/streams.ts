import type { Tree } from "../../api/authoring";
import type { StreamFile } from "../../api/files";
import type { ProcessStream, Utility } from "../../api/network";
import type { Manuscript } from "./Manuscript";
import { definedIn, freeName } from "./names";
import { allTests, labelOf, quoted, untick } from "./parts";
import type { Path } from "./paths";
import { belongsTo, namesUsed } from "./references";
import { removeDependants, valuesAsWritten } from "./removal";
import { FAHRENHEIT, HEATS, KELVIN, reading, roundest, SCALES, type Unit } from "./units";
import { followValue, varyEverything, written } from "./variation";

export type Heat = "cp" | "duty";

const DT_MIN = ["givens", "dtMin"];

const cpOf = ({ supply, target, duty }: ProcessStream) => duty / Math.abs(supply - target);
const stated = (value: number, unit: Unit) => `${written(reading(value, unit), 7)} ${unit.name}`;

function film({ h }: Utility): Record<string, string> {
  return h === undefined ? {} : { h: `${written(h, 6)} kW/(m² K)` };
}

/** The units that a table was written in. */
function unitsOf({ streams, heatUnit }: StreamFile, heat: Heat, cells: string) {
  const scale = roundest(
    streams.flatMap(({ supply, target }) => [supply, target]),
    SCALES,
  );
  const heats = HEATS.filter(({ name }) => (name === "kJ/kg") === (heatUnit === "kJ/kg"));
  const byDuty = streams.filter(({ supply, target }) => heat === "duty" || supply === target);
  const byCp = streams.filter((stream) => !byDuty.includes(stream));
  return {
    scale,
    degree: scale.name === FAHRENHEIT.name ? FAHRENHEIT : KELVIN,
    duty: roundest(
      byDuty.map(({ duty }) => duty),
      heats,
      cells,
    ),
    cp: roundest(
      byCp.map(cpOf),
      heats.map(({ cp, size, degree }) => ({ name: cp, size: size / degree })),
      cells,
    ),
  };
}

function rowOf(stream: ProcessStream, heat: Heat, units: ReturnType<typeof unitsOf>): Tree {
  const { kind, supply, target, dtContribution } = stream;
  const duty = stated(stream.duty, units.duty);
  const load: Record<string, string> =
    supply === target ? { kind, duty } : heat === "cp" ? { cp: stated(cpOf(stream), units.cp) } : { duty };
  return {
    supply: stated(supply, units.scale),
    target: stated(target, units.scale),
    ...load,
    ...(dtContribution !== undefined && { dtContribution: stated(dtContribution, units.degree) }),
    ...film(stream),
  };
}

/** The reader gives duties, whichever the table had. Its heading tells, or else which of the two are round. */
export function heatStated(streams: ProcessStream[], cells: string): Heat {
  const [cp, duty] = [/(\b|m|f)cp\b|capacity/i.test(cells), /duty|load|\bq\b|Δh/i.test(cells)];
  if (cp !== duty) return cp ? "cp" : "duty";
  const sloping = streams.filter(({ supply, target }) => supply !== target);
  const isRound = (number: number) => written(number) === written(number, 5);
  return HEATS.some(({ size, degree }) => sloping.every((stream) => isRound((cpOf(stream) * degree) / size)))
    ? "cp"
    : "duty";
}

function unusedGivens(file: Manuscript): string[] {
  const used = namesUsed(file, [], true);
  return file.keys(["givens"]).filter((name) => !used.includes(name));
}

/** What was tuned to the old numbers cannot be expected to hold for new ones. */
function removeTuning(file: Manuscript): string[] {
  const derived = ["streams", ...file.keys(["streams"])];
  const depends = (path: Path) => namesUsed(file, path).some((name) => derived.some((owner) => belongsTo(name, owner)));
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
  // Nothing would tell that a choice which was right for the old numbers is wrong for the new.
  const fixed = file.keys(["parts"]).filter((id) => ["choices", "answer"].every((key) => file.has(["parts", id, key])));
  for (const id of fixed) untick(file, id);
  return [
    ...stale.filter(([, paths]) => paths.length > 0).map(([words]) => words),
    ...fixed.map((id) => `the part ${quoted(file, id)} is unticked (the right choice may have changed)`),
  ];
}

/** Where the wording still names a stream that is gone. */
export function staleWording(file: Manuscript, oldStreams: string[]): string[] {
  const gone = oldStreams.filter((name) => !file.has(["streams", name]));
  const names = (path: Path) =>
    file.places(path).some((place) =>
      file
        .text(place)
        .split(/\W+/)
        .some((word) => gone.includes(word)),
    );
  const parts = file
    .keys(["parts"])
    .filter((id) => ["ask", "hints", "choices"].some((key) => names(["parts", id, key])));
  return [...(names(["text"]) ? ["the text"] : []), ...parts.map((id) => `part (${labelOf(file, id) ?? id})`)];
}

/** Puts another table in place of the exercise's own, and says what else had to change. */
export function replaceStreams(file: Manuscript, table: StreamFile, heat: Heat, cells = ""): string[] {
  const units = unitsOf(table, heat, cells);
  const old = file.keys(["streams"]);
  const names = definedIn(file);
  const varied = file
    .places(["givens"])
    .concat(file.places(["streams"]))
    .some((path) => path.at(-1) === "vary");
  const [unused, valueOf] = [unusedGivens(file), valuesAsWritten(file)];
  const said = old.length > 0 ? removeTuning(file) : [];

  const contributed = old.length > 0 && old.every((name) => file.has(["streams", name, "dtContribution"]));

  file.remove(["streams"]);
  if (old.length === 0) addTargeting(file);
  if (table.utilities.length > 0) {
    replaceUtilities(file, table.utilities, units.scale);
    said.push("the utilities are those of the table");
  }
  const renamed: string[] = [];
  for (const stream of table.streams) {
    const name = freeName(stream.name, definedIn(file), stream.kind === "hot" ? "H" : "C");
    if (name !== stream.name) renamed.push(`“${stream.name}” is called ${name}`);
    file.set(["streams", name], rowOf(stream, heat, units));
  }
  said.push(...(renamed.length > 3 ? [`names are adapted for formulas (${renamed[0] ?? ""})`] : renamed));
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
  if (table.streams.some(({ dtContribution }) => dtContribution === undefined)) {
    if (contributed) addDtMin(file);
  } else if (file.has(DT_MIN)) said.push("each stream is shifted by its own contribution, whatever dtMin is");
  if (table.dtMin !== undefined && file.has([...DT_MIN, "value"])) {
    const value = stated(table.dtMin, units.degree);
    file.set([...DT_MIN, "value"], value);
    if (units.degree === FAHRENHEIT) file.set([...DT_MIN, "kind"], "difference");
    if (table.dtMin === 0) file.remove([...DT_MIN, "vary"]);
    followValue(file, DT_MIN);
    said.push(`ΔTmin is ${value}`);
  }
  if (units.scale !== SCALES[0]) said.push("answers are in °C and kW unless you set a part's unit");
  if (varied && varyEverything(file, "streams") > 0) said.push("the new values vary from student to student");
  return said;
}

function replaceUtilities(file: Manuscript, utilities: Utility[], scale: Unit) {
  file.remove(["utilities"]);
  for (const utility of utilities) {
    const { supply, target, dtContribution, pricePerKwYear: price } = utility;
    file.set(["utilities", freeName(utility.name, definedIn(file), "U")], {
      kind: utility.kind,
      supply: stated(supply, scale),
      target: stated(target, scale),
      ...(dtContribution !== undefined && { dtContribution: stated(dtContribution, KELVIN) }),
      ...film(utility),
      ...(price !== undefined && { pricePerKwYear: written(price) }),
    });
  }
}

function addDtMin(file: Manuscript) {
  if (!file.has(DT_MIN))
    file.set(DT_MIN, { value: "10 K", label: "Minimum approach", symbol: "\\Delta T_\\mathrm{min}" });
}

/** With this step there are targets to ask for. */
export function addTargeting(file: Manuscript) {
  addDtMin(file);
  file.set(["steps", freeName("targets", definedIn(file))], "targeting(streams, dtMin)");
}
