import type { ProcessStream, Side, Utility } from "../../api/network";
import type { Site, StreamEntry, StreamTable } from "../../api/targets";
import { InputError, optionalNumber, requiredNumber } from "../form/input";
import { textsOver } from "../form/useKept";

export const BLANK = {
  name: "",
  kind: "hot",
  supply: "",
  target: "",
  cp: "",
  duty: "",
  dtContribution: "",
  h: "",
  pricePerKwYear: "",
};

/** A stream or a utility, as typed. */
export type Row = typeof BLANK;
export type List = "streams" | "utilities";

/** What the pages for targets, utilities and the network share, as typed. */
export interface Problem {
  dtMin: string;
  heatUnit: string;
  streams: Row[];
  utilities: Row[];
}

export const HEADINGS: Row = {
  name: "Name",
  kind: "Kind",
  supply: "Supply",
  target: "Target",
  cp: "CP",
  duty: "Duty",
  dtContribution: "ΔT contribution",
  h: "Film coefficient",
  pricePerKwYear: "Price",
};

export const EXAMPLE: Problem = {
  dtMin: "10",
  heatUnit: "kW",
  streams: [
    { ...BLANK, name: "H1", supply: "250", target: "40", cp: "150" },
    { ...BLANK, name: "H2", supply: "200", target: "80", cp: "250" },
    { ...BLANK, name: "C1", kind: "cold", supply: "20", target: "180", cp: "200" },
    { ...BLANK, name: "C2", kind: "cold", supply: "140", target: "230", cp: "300" },
  ],
  utilities: [
    { ...BLANK, name: "HP steam", supply: "270", pricePerKwYear: "120" },
    { ...BLANK, name: "LP steam", supply: "180", pricePerKwYear: "80" },
    { ...BLANK, name: "Cooling water", kind: "cold", supply: "10", target: "20", pricePerKwYear: "10" },
  ],
};

export function reviveProblem(stored: unknown): Problem {
  const { streams, utilities } = (stored ?? {}) as Record<string, unknown>;
  if (!Array.isArray(streams) || !Array.isArray(utilities)) return EXAMPLE;
  return {
    ...textsOver({ dtMin: EXAMPLE.dtMin, heatUnit: EXAMPLE.heatUnit }, stored),
    streams: streams.map((row) => textsOver(BLANK, row)),
    utilities: utilities.map((row) => textsOver(BLANK, row)),
  };
}

export function cpUnitOf(heatUnit: string): string {
  return heatUnit.endsWith("/kg") ? heatUnit.replace("/kg", "/(kg K)") : `${heatUnit}/K`;
}

/** A row that has just been added holds no number yet, and is passed over. */
export function filled(rows: Row[]): Row[] {
  return rows.filter((row) => (row.supply + row.target + row.cp + row.duty).trim() !== "");
}

/** The words for a path such as `streams[2].cp`. */
export function nameIn(problem: Problem, path: string): string | undefined {
  if (path === "dtMin") return "ΔTmin";
  const [, list, index, key] = /^(streams|utilities)\[(\d+)\]\.(\w+)$/.exec(path) ?? [];
  const row = list === undefined ? undefined : filled(problem[list as List])[Number(index)];
  return row && `${HEADINGS[key as keyof Row]} of ${row.name.trim() || "a row with no name"}`;
}

function readRows<T>(
  problem: Problem,
  list: List,
  read: (row: Row, required: (key: keyof Row) => number, optional: (key: keyof Row) => number | undefined) => T,
): T[] {
  return filled(problem[list]).map((row, index) => {
    const cell = (key: keyof Row) =>
      [row[key], `${list}[${index}].${key}`, `${HEADINGS[key]} of ${row.name.trim()}`] as const;
    if (row.name.trim() === "") throw new InputError(`${list}[${index}].name`, "Every row needs a name.");
    return read(
      row,
      (key) => requiredNumber(...cell(key)),
      (key) => optionalNumber(...cell(key)),
    );
  });
}

function sideOf(row: Row): Side {
  return row.kind === "cold" ? "cold" : "hot";
}

export function readStreams(problem: Problem): StreamEntry[] {
  if (filled(problem.streams).length === 0)
    throw new InputError("streams", "There are no streams. Add or import some under Targets.");
  return readRows(problem, "streams", (row, required, optional) => {
    const [supply, target] = [required("supply"), required("target")];
    const byDuty = supply === target || row.duty.trim() !== "";
    return {
      name: row.name.trim(),
      kind: supply === target ? sideOf(row) : undefined,
      supply,
      target,
      ...(byDuty ? { duty: required("duty") } : { cp: required("cp") }),
      dtContribution: optional("dtContribution"),
      h: optional("h"),
    };
  });
}

export function readUtilities(problem: Problem): Utility[] {
  return readRows(problem, "utilities", (row, required, optional) => ({
    name: row.name.trim(),
    kind: sideOf(row),
    supply: required("supply"),
    target: optional("target") ?? required("supply"),
    dtContribution: optional("dtContribution"),
    h: optional("h"),
    pricePerKwYear: optional("pricePerKwYear"),
  }));
}

export function readTable(problem: Problem): StreamTable {
  const streams = readStreams(problem);
  return { streams, dtMin: requiredNumber(problem.dtMin, "dtMin", "ΔTmin"), heatUnit: problem.heatUnit };
}

export function readSite(problem: Problem): Site {
  return { ...readTable(problem), utilities: readUtilities(problem) };
}

/** With the kind and the duty that the network editor needs. */
export function processStream({ cp = 0, ...stream }: StreamEntry): ProcessStream {
  return {
    ...stream,
    kind: stream.kind ?? (stream.supply > stream.target ? "hot" : "cold"),
    duty: stream.duty ?? cp * Math.abs(stream.supply - stream.target),
  };
}
