import { InputError } from "../form/input";
import { useForm, type Field, type Form, type Texts } from "../form/useForm";
import { hasCp, hasShells } from "./ratingForm";

const MAX_VALUES = 201;

export interface SweptInput {
  id: string;
  name: string;
  unit: string;
  from: string;
  to: string;
  applies?: (exchanger: Texts) => boolean;
}

const UA: SweptInput = { id: "ua", name: "UA", unit: "kW/K", from: "2", to: "26" };
const INPUTS: SweptInput[] = [
  { id: "hot-inlet", name: "Hot inlet", unit: "°C", from: "40", to: "120" },
  { id: "hot-cp", name: "Hot CP", unit: "kW/K", from: "1", to: "9", applies: (texts) => hasCp(texts, "hot") },
  { id: "cold-inlet", name: "Cold inlet", unit: "°C", from: "5", to: "45" },
  { id: "cold-cp", name: "Cold CP", unit: "kW/K", from: "3.75", to: "9.75", applies: (texts) => hasCp(texts, "cold") },
  UA,
  { id: "shells", name: "Shells", unit: "", from: "1", to: "6", applies: hasShells },
];

export interface Sweep {
  vary: string;
  values: number[];
  input: SweptInput;
}

/** Each input keeps a range of its own. One that this exchanger does not have gives way to UA. */
export function useSweepForm(exchanger: Texts): { form: Form; read: () => Sweep } {
  const offered = INPUTS.filter(({ applies }) => applies?.(exchanger) ?? true);
  const chosen = (texts: Texts) => offered.find(({ id }) => id === texts.vary) ?? UA;
  const range = (input: SweptInput): Field[] =>
    (["from", "to"] as const).map((end) => ({
      path: `${end}.${input.id.replace("-", "")}`,
      label: end === "from" ? "From" : "To",
      unit: input.unit,
      start: input[end],
      when: (texts) => chosen(texts) === input,
    }));
  const options = Object.fromEntries(offered.map(({ id, name }) => [id, name]));
  const form = useForm("sweep", [
    {
      legend: "Sweep",
      fields: [
        { path: "vary", label: "Input", start: "cold-cp", options },
        ...INPUTS.flatMap(range),
        { path: "count", label: "Values", start: "9", when: (texts) => chosen(texts).id !== "shells" },
      ],
    },
  ]);
  const input = chosen(form.texts);

  function read(): Sweep {
    const typed = form.read() as { from: Record<string, number>; to: Record<string, number>; count?: number };
    const [from = 0, to = 0] = [typed.from, typed.to].flatMap((end) => Object.values(end));
    const count = typed.count ?? Math.abs(to - from) + 1;
    if (!Number.isInteger(count) || count < 2 || count > MAX_VALUES)
      throw new InputError("count", `A sweep takes a whole number of values, from 2 to ${MAX_VALUES}.`);
    const values = Array.from({ length: count }, (_, i) =>
      Number((from + ((to - from) * i) / (count - 1)).toPrecision(14)),
    );
    return { vary: input.id, values, input };
  }

  return { form: { ...form, texts: { ...form.texts, vary: input.id } }, read };
}
