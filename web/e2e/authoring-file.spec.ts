import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { edited, Manuscript } from "../src/authoring/file/Manuscript";
import { partsInOrder, tick, untick } from "../src/authoring/file/parts";
import { renameDefined } from "../src/authoring/file/references";
import { removeDefined } from "../src/authoring/file/removal";
import { replaceStreams } from "../src/authoring/file/streams";
import { followValue, varyEverything } from "../src/authoring/file/variation";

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
