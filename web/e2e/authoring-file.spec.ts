import { expect, test } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { AuthoringApi } from "../src/api/authoring";
import { changesBetween } from "../src/authoring/file/changes";
import { edited, Manuscript } from "../src/authoring/file/Manuscript";
import { doubtAboutMathematics } from "../src/authoring/file/mathematics";
import { freeName } from "../src/authoring/file/names";
import { movePart, partsInOrder, tick, untick } from "../src/authoring/file/parts";
import { pathOf } from "../src/authoring/file/paths";
import { placeInWords } from "../src/authoring/file/places";
import { hoistNeeds, renameDefined } from "../src/authoring/file/references";
import { removeDefined, report } from "../src/authoring/file/removal";
import { settle } from "../src/authoring/file/settle";
import { stateHeat } from "../src/authoring/file/streamRows";
import { heatStated, replaceStreams, staleWording } from "../src/authoring/file/streams";
import { itemsIn, unitIn } from "../src/authoring/file/typing";
import { followValue, quantityIn, varyEverything } from "../src/authoring/file/variation";

// What the form does to a file. These need no browser.

const included = (name: string) => readFileSync(join(import.meta.dirname, `../../exercises/${name}.yaml`), "utf8");
const data = (source: string) => parse(source, { schema: "failsafe" });

test("an edit changes its own line and no other, and any text stays text", () => {
  const source = included("four-streams");
  const changed = edited(source, (file) => file.set(["streams", "H1", "supply", "value"], "255 °C"));
  expect(changed).toBe(source.replace("value: 250 °C", "value: 255 °C"));

  for (const text of ["no", "1.10", "a, b: {{c}} # d", " '\" ", "*a", "one\n\n  two\n", "", "x\nunasked:\n  y"]) {
    const { title, parts } = data(
      edited(source, (file) => [file.set(["title"], text), file.set(["parts", "cpH2", "ask"], text)]),
    );
    expect([title, parts.cpH2.ask]).toEqual([text, text]);
  }
});

test("aliases and broken YAML are refused with their line", () => {
  expect(Manuscript.read("a: &x [1]\nb: *x\n")).toMatchObject({ line: 2, cause: expect.stringContaining("aliases") });
  expect(Manuscript.read("a: 1\r\nb: 2\r\na: 3\r\n")).toMatchObject({ line: 3 });
});

test("a fault's place and a removal's consequences are told in the form's words", () => {
  const file = Manuscript.read(included("templates/targeting")) as Manuscript;
  const places = {
    "": "",
    "streams.H1.cp.value": "Stream H1, CP",
    "givens.dtMin.vary[2]": "Given dtMin, variation, entry 3",
    "parts.coldUtility.hints[0]": "Part (b), hint 1",
    "require[1]": "Requirement 2",
    "tests[0].answers.pinchShifted": "Test 1, answer to part (c)",
    "figure.exchanger.hotIn": "Drawing, exchanger, hot in",
  };
  expect(Object.keys(places).map((field) => placeInWords(file, pathOf(field)))).toEqual(Object.values(places));
  expect(removeDefined(Manuscript.read(included("templates/sizing")) as Manuscript, "givens", "u")).toBe(
    "u is removed. As a result, the step area is removed; the part “What area is needed?” is unticked.",
  );
});

test("two versions differ by their fields, whatever their layout", () => {
  const read = (source: string) => Manuscript.read(source) as Manuscript;
  const old = "givens: {a: 1 m, b: 2 m}\nparts:\n  a: {ask: One}\n  b: {ask: Two}\n  c: {ask: Three}\n";
  const next = edited(`# A remark\n${old}`, (file) => {
    file.set(["givens", "a", "vary"], { from: "1", to: "3" });
    file.set(["givens", "b", "value"], "4 m");
    file.set(["parts", "a", "points"], "2");
    untick(file, "c");
    movePart(file, "b", -1);
  });
  expect(changesBetween(read(old), read(next))).toEqual([
    { place: "Given a, variation", after: "from 1; to 3" },
    { place: "Given b", before: "2 m", after: "4 m" },
    { place: "Parts, order", before: "Part (a), Part (b)", after: "Part (b), Part (a)" },
    { place: "Part (b), points", after: "2" },
    { place: "Part (c)", before: "question Three" },
  ]);
});

test("an unticked part leaves the exercise with its tests, and comes back as it was", () => {
  const source = included("threshold-problem");
  const without = edited(source, (file) => untick(file, "composites"));
  expect(Object.keys(data(without))).toEqual(Object.keys(data(source)));
  expect(data(without).parts.composites).toBeUndefined();
  expect(data(without).tests).toHaveLength(1);
  expect(partsInOrder(Manuscript.read(without) as Manuscript)).toEqual(Object.keys(data(source).parts));
  expect(edited(without, (file) => tick(file, "composites"))).toBe(source);
});

test("a new name reaches formulas, texts and networks, but not prose, units or a method's own words", () => {
  const split = data(edited(included("stream-splitting"), (file) => renameDefined(file, "streams", "H1", "Oil")));
  expect(split.steps.other.formula).toBe("Oil.cp - branch");
  expect(split.parts.network.design.solution.units[0].hot).toBe("Oil");
  expect(Object.keys(split.parts.network.design.solution.paths)).toEqual(["Oil", "C1", "C2"]);

  const source =
    "text: h is {{h}}\ngivens: {h: 2 m}\nsteps:\n  a: f(h = h) / 3 h\n  flow: g(a, flow)\nparts: {flow: {ask: x}}\n";
  const renamed = edited(source, (file) => {
    renameDefined(file, "givens", "h", "height");
    renameDefined(file, "steps", "flow", "rate");
  });
  expect(data(renamed)).toEqual({
    text: "h is {{height}}",
    givens: { height: "2 m" },
    steps: { a: "f(h = height) / 3 h", rate: "g(a, flow)" },
    parts: { flow: { ask: "x", answer: "rate" } },
  });
});

test("a given that is removed takes along what needs it, and leaves its value in the text", () => {
  const { text, steps, parts } = data(
    edited(included("templates/exergy"), (file) => removeDefined(file, "givens", "ambient")),
  );
  expect(text).toContain("$T_0 = 20 °C$");
  expect(Object.keys(steps)).toEqual(["duty", "coldOut"]);
  expect(Object.keys(parts)).toEqual(["duty", "coldOut"]);
});

test("a pasted table clears away all that belonged to the old one", () => {
  const streams = [
    { name: "7", kind: "hot", supply: 120, target: 120, duty: 900 },
    { name: "dtMin", kind: "cold", supply: 20, target: 28, duty: 400 },
  ] as const;
  const table = { streams: [...streams], heatUnit: "kW", utilities: [], notes: [] };
  const after = data(edited(included("four-streams"), (file) => replaceStreams(file, table, "cp")));
  expect(Object.keys(after)).toEqual([
    "format",
    "title",
    "credit",
    "text",
    "givens",
    "streams",
    "steps",
    "avoid",
    "parts",
  ]);
  expect(Object.keys(after.givens)).toEqual(["dtMin"]);
  expect(Object.keys(after.parts)[0]).toBe("hotUtility");
  expect(after.streams.H7).toMatchObject({ kind: "hot", target: "120 °C", duty: { value: "900 kW" } });
  expect(after.streams.dtMin2).toMatchObject({
    supply: { vary: { from: "18", to: "22" } },
    target: { vary: { from: "26", to: "30" } },
    cp: { value: "50 kW/K" },
  });
});

test("counts stay fixed, and a range follows a value that has left it", () => {
  const varied = edited("givens:\n  shells: 2\n  area: 40 m² # as built\n", varyEverything);
  expect(varied).toBe("givens:\n  shells: 2\n  area: {value: 40 m², vary: {from: 34, to: 46, step: 2}} # as built\n");
  const moved = edited(varied, (file) => [
    file.set(["givens", "area", "value"], "400 m²"),
    followValue(file, ["givens", "area"]),
  ]);
  expect(data(moved).givens.area.vary).toEqual({ from: "340", to: "460", step: "20" });
});

/** A table of one stream, as the reader gives it. */
const tableOf = (supply: number, target: number, duty: number, dtMin?: number) => ({
  streams: [{ name: "Oil", kind: "hot" as const, supply, target, duty }],
  dtMin,
  heatUnit: "kW",
  utilities: [],
  notes: [],
});

test("a pasted table keeps its own units", () => {
  const pasted = (table: ReturnType<typeof tableOf>, cells = "") =>
    edited(included("templates/targeting"), (file) =>
      replaceStreams(file, table, heatStated(table.streams, cells), cells),
    );
  const row = (source: string) => Object.values<{ value: string }>(data(source).streams.Oil).map(({ value }) => value);

  const imperial = pasted(tableOf(228 / 1.8, -32 / 1.8, (30_000 * 260 * 1.05505585262) / 3600, 10 / 1.8));
  expect(row(imperial)).toEqual(["260 °F", "0 °F", "30000 Btu/(h °F)"]);
  expect(data(imperial).givens.dtMin).toMatchObject({ value: "10 °F", kind: "difference" });
  expect(row(edited(imperial, (file) => stateHeat(file, "Oil", "duty")))[2]).toBe("7800000 Btu/h");
  expect(row(pasted(tableOf(249.85, 39.85, 31_500), "Ts (K)\tTt (K)\tDuty (MW)"))).toEqual([
    "523 K",
    "313 K",
    "31.5 MW",
  ]);
  expect(row(pasted(tableOf(115, 100, 300), "CP\th (W/m²K)"))).toEqual(["115 °C", "100 °C", "20 kW/K"]);
});

test("a paste unticks choices that were right for the old numbers, and tells of wording that names old streams", () => {
  const file = Manuscript.read(included("stream-splitting")) as Manuscript;
  const old = file.keys(["streams"]);
  expect(report("Done", replaceStreams(file, tableOf(200, 100, 500), "cp"))).toContain(
    "the steps above, branch and other are removed",
  );
  expect(file.has(["parts", "reason"])).toBe(false);
  expect(staleWording(file, old)).toContain("part (c)");
});

test("a paste supplies a ΔTmin that is now needed, and removes nothing for want of a utility", async () => {
  const refusing = (field: string, cause: string, mended: string) =>
    ({
      preview: (source: string) => Promise.resolve({ faults: source.includes(mended) ? [] : [{ field, cause }] }),
    }) as unknown as AuthoringApi;
  const still = edited(included("slingshot"), (file) => replaceStreams(file, tableOf(200, 100, 500, 20), "cp"));
  const { source } = await settle(refusing("steps.targets", "targeting needs dtMin", "(streams, dtMin)"), still);
  expect(data(source)).toMatchObject({
    givens: { dtMin: { value: "20 K" } },
    steps: { targets: "targeting(streams, dtMin)" },
  });

  const costs = included("cost-trade-off");
  const settled = await settle(refusing("steps.cost", "utilities: no utility is hot enough", "never mended"), costs);
  expect(data(settled.source)).toEqual(data(costs));
});

test("lists, units and names are read as they were meant", () => {
  for (const list of ["5,5, 6, 6,5", "5,5 6 6,5", "5,5;6;6,5"]) expect(itemsIn(list)).toEqual(["5,5", "6", "6,5"]);
  for (const list of ["10,15,20,", "10 15 20", "10, 15, 20, "]) expect(itemsIn(list)).toEqual(["10", "15", "20"]);
  expect(itemsIn("1 200, 1 400 kW")).toEqual(["1 200", "1 400 kW"]);
  expect(["1,200", "1 200 W/K", "2e3 m2", "= a"].map(unitIn)).toEqual(["", "W/K", "m2", undefined]);
  expect(["1 200 W", "1,200.5 W", "1,200 W"].map((text) => quantityIn(text)?.number)).toEqual([
    1200,
    1200.5,
    undefined,
  ]);
  expect(freeName("Øl kjøler", [])).toBe("Ol_kjoler");
});

test("a given's formula brings up the later givens that it needs", () => {
  const source = "givens:\n  a: 1\n  cp: {formula: m * a}\n  v: 2\n  m: {formula: v * cp}\n";
  expect(Object.keys(data(edited(source, (file) => hoistNeeds(file, "cp"))).givens)).toEqual(["a", "v", "m", "cp"]);
});

test("a text that is cleared and typed again leaves no trace in the file", () => {
  const source = "steps:\n  a: f(x, y)\n\nparts: {}\n";
  const retyped = ["", "f(x, ", "f(x, y)"].reduce(
    (last, text) => edited(last, (file) => file.set(["steps", "a"], text)),
    source,
  );
  expect(retyped).toBe(source);
});

test("mathematics that cannot be drawn is pointed out, and none of the included exercises has any", () => {
  expect(doubtAboutMathematics("Is $\\fraq{1}$ so?")).toContain(
    "\\fraq{1}$ cannot be drawn. Undefined control sequence",
  );
  expect(doubtAboutMathematics("From $5 to $10")).toContain("for a dollar");
  expect(doubtAboutMathematics("From \\$5 to \\$10 at $T_0 = {{ambient}}$")).toBeUndefined();
  for (const name of readdirSync(join(import.meta.dirname, "../../exercises")).filter((each) =>
    each.endsWith(".yaml"),
  )) {
    const file = Manuscript.read(included(name.replace(".yaml", ""))) as Manuscript;
    expect(file.places().flatMap((path) => doubtAboutMathematics(file.text(path)) ?? [])).toEqual([]);
  }
});
