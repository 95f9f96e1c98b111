import type { Manuscript } from "./Manuscript";
import { definedIn, freeName } from "./names";
import { addTargeting, type Heat } from "./streams";
import { HEATS, SCALES } from "./units";
import { isIsothermal, quantityIn, rangeFor, written } from "./variation";

/** Gives students a stream's CP in place of its duty, or the reverse. False if it cannot be worked out here. */
export function stateHeat(file: Manuscript, name: string, heat: Heat): boolean {
  const stream = ["streams", name];
  const other = heat === "cp" ? "duty" : "cp";
  if (!file.has([...stream, other]) || isIsothermal(file, stream)) return true;
  const [supply, target, old] = ["supply", "target", other].map((key) =>
    quantityIn(file.text([...stream, key, "value"])),
  );
  const units = HEATS.find((each) => (heat === "cp" ? each.name : each.cp) === old?.unit);
  const scale = SCALES.find(({ name }) => name.at(-1) === supply?.unit.at(-1));
  if (!supply || !target || !old || !units || !scale || supply.unit !== target.unit) return false;
  const unit = heat === "cp" ? units.cp : units.name;
  const span = (Math.abs(supply.number - target.number) * scale.size) / units.degree;
  if (span === 0) return false;
  const varied = file.has([...stream, other, "vary"]);
  file.renameKey([...stream, other], heat);
  file.set([...stream, heat], `${written(heat === "cp" ? old.number / span : old.number * span, 7)} ${unit}`);
  if (varied) file.set([...stream, heat, "vary"], rangeFor(file, [...stream, heat]));
  return true;
}

/** Makes a stream condense or boil at its supply temperature, or with no kind, change temperature again. */
export function setPhaseChange(file: Manuscript, name: string, kind: string) {
  const stream = ["streams", name];
  const supply = quantityIn(file.text([...stream, "supply", "value"]));
  const at = (change: number) => (supply ? `${written(supply.number + change)} ${supply.unit}` : "");
  if (kind === "") {
    file.set([...stream, "target"], at(file.text([...stream, "kind"]) === "hot" ? -50 : 50));
    file.remove([...stream, "kind"]);
    return;
  }
  if (!stateHeat(file, name, "duty")) {
    file.renameKey([...stream, "cp"], "duty");
    file.set([...stream, "duty"], "");
  }
  file.set([...stream, "target"], at(0));
  file.set([...stream, "kind"], kind);
}

/** A copy of the last row, to be typed over. */
export function addStream(file: Manuscript) {
  const last = file.keys(["streams"]).at(-1);
  if (last === undefined) addTargeting(file);
  const row = last === undefined ? { supply: "150 °C", target: "50 °C", cp: "10 kW/K" } : file.tree(["streams", last]);
  file.set(["streams", freeName("", definedIn(file))], row);
}
