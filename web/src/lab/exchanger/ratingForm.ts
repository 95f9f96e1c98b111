import type { Side } from "../../api/network";
import type { Arrangement } from "../../api/sheet";
import { InputError } from "../form/input";
import type { Form, Group, Texts } from "../form/useForm";

const ARRANGEMENTS: Record<Arrangement, string> = {
  counterflow: "Counterflow",
  parallel: "Parallel flow",
  "shell-and-tube": "Shell and tube",
  "crossflow-unmixed": "Cross, unmixed",
  "crossflow-hot-mixed": "Cross, hot mixed",
  "crossflow-cold-mixed": "Cross, cold mixed",
};

export const hasShells = (texts: Texts) => texts.arrangement === "shell-and-tube";
export const hasCp = (texts: Texts, side: Side) => texts[`${side}.change`] === "sensible";

function stream(side: Side, inlet: string, cp: string): Group {
  const options = side === "hot" ? { sensible: "Cools", latent: "Condenses" } : { sensible: "Warms", latent: "Boils" };
  return {
    legend: side === "hot" ? "Hot stream" : "Cold stream",
    path: side,
    fields: [
      { path: `${side}.change`, label: "What it does", start: "sensible", options },
      { path: `${side}.inlet`, label: "Inlet", unit: "°C", start: inlet },
      { path: `${side}.cp`, label: "CP, flow × cp", unit: "kW/K", start: cp, when: (texts) => hasCp(texts, side) },
    ],
  };
}

export const RATING: Group[] = [
  {
    legend: "Exchanger",
    fields: [
      { path: "arrangement", label: "Arrangement", start: "counterflow", options: ARRANGEMENTS },
      { path: "shells", label: "Shells in series", start: "1", when: hasShells },
      { path: "ua", label: "UA", unit: "kW/K", start: "13.5" },
    ],
  },
  stream("hot", "70", "3.6"),
  stream("cold", "20", "7.5"),
  {
    legend: "First guess",
    path: "guess",
    fields: [
      { path: "guess.hotOutlet", label: "Hot outlet", unit: "°C", start: "65", optional: true },
      { path: "guess.coldOutlet", label: "Cold outlet", unit: "°C", start: "26", optional: true },
    ],
  },
];

export interface Exchanger extends Record<Side, { inlet: number; cp?: number; isothermal?: boolean }> {
  arrangement: Arrangement;
  guess?: { hotOutlet?: number; coldOutlet?: number };
}

export function readExchanger(form: Form): Exchanger {
  const exchanger = form.read() as Exchanger;
  const missing = (["hotOutlet", "coldOutlet"] as const).find((end) => exchanger.guess?.[end] === undefined);
  if (exchanger.guess && missing) throw new InputError(`guess.${missing}`, "Guess both outlets, or neither.");
  const side = ({ inlet, cp }: Exchanger[Side]) => (cp === undefined ? { inlet, isothermal: true } : { inlet, cp });
  return { ...exchanger, hot: side(exchanger.hot), cold: side(exchanger.cold) };
}
