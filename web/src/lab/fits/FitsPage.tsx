import { useId } from "preact/hooks";
import { findSaturation, fitPolynomial } from "../../api/exergy";
import { Calculator } from "../form/Calculator";
import { Fields } from "../form/Fields";
import { InputError } from "../form/input";
import { useForm, type Group, type Texts } from "../form/useForm";
import { useKept } from "../form/useKept";
import { Readout } from "../result/Readout";
import { Result } from "../result/Result";
import { useCalculation } from "../result/useCalculation";
import { FitView, type FitTerms } from "./FitView";
import { EXAMPLE_POINTS, readPoints } from "./points";

const MAX_DEGREE = 15;

const PROPERTIES: Texts = {
  hf: "hf, kJ/kg",
  hfg: "hfg, kJ/kg",
  sf: "sf, kJ/(kg K)",
  sfg: "sfg, kJ/(kg K)",
  cp: "cp, kJ/(kg K)",
  pressure: "Pressure, kPa",
};

const ofWater = (texts: Texts) => texts.source !== "points";

const SATURATION: Group[] = [
  { legend: "Look up", fields: [{ path: "temperature", label: "Temperature", unit: "°C", start: "100" }] },
];

const FIT: Group[] = [
  {
    legend: "Polynomial",
    fields: [
      { path: "source", label: "Fit to", start: "points", options: { points: "My own points", ...PROPERTIES } },
      { path: "from", label: "From", unit: "°C", start: "10", when: ofWater },
      { path: "to", label: "To", unit: "°C", start: "350", when: ofWater },
      {
        path: "degree",
        label: "Degree",
        start: "2",
        options: Object.fromEntries(Array.from({ length: MAX_DEGREE + 1 }, (_, degree) => [degree, String(degree)])),
      },
      { path: "limit", label: "Error allowed", unit: "%", start: "5" },
    ],
  },
];

export function FitsPage() {
  const id = useId();
  const form = useForm("fit", FIT);
  const [points, setPoints] = useKept("fit-points", (stored) => (typeof stored === "string" ? stored : EXAMPLE_POINTS));

  function read(): FitTerms & { degree: number } {
    const { source, degree, limit, ...range } = form.read() as { source: string; degree: string; limit: number };
    if (limit <= 0) throw new InputError("limit", "The error allowed must be more than 0.");
    const data = ofWater(form.texts)
      ? { property: source, ...range, xTitle: "Temperature, °C", yTitle: PROPERTIES[source] ?? source }
      : readPoints(points);
    return { ...data, degree: Number(degree), limit: limit / 100 };
  }

  function reset() {
    const restore = form.reset?.();
    setPoints(EXAMPLE_POINTS);
    return () => {
      restore?.();
      setPoints(points);
    };
  }

  const result = useCalculation(read, fitPolynomial, form.nameOf);
  return (
    <>
      <Calculator
        name="saturation"
        title="Saturated water"
        lead="By IAPWS-IF97, from 0 °C to the critical point."
        groups={SATURATION}
        ask={findSaturation}
      >
        {({ pressure, hf, hfg, sf, sfg, cp }) => (
          <Readout
            readings={[
              ["Pressure", pressure, "kPa"],
              ["hf", hf, "kJ/kg"],
              ["hfg", hfg, "kJ/kg"],
              ["sf", sf, "kJ/(kg K)"],
              ["sfg", sfg, "kJ/(kg K)"],
              ["cp of the liquid", cp, "kJ/(kg K)"],
            ]}
          />
        )}
      </Calculator>
      <section aria-label="Property fit">
        <h2>Property fit</h2>
        <p class="lead">
          A least-squares polynomial through your own points, or through a property of saturated water.
        </p>
        <div class="bench">
          <Fields
            form={{ ...form, reset: form.reset || points !== EXAMPLE_POINTS ? reset : undefined }}
            fault={result.fault}
          >
            {!ofWater(form.texts) && (
              <p>
                <label for={id}>Points: x and y on each line, typed or pasted</label>
                <textarea
                  id={id}
                  rows={14}
                  wrap="off"
                  spellcheck={false}
                  aria-invalid={result.fault?.field?.startsWith("points") ?? false}
                  value={points}
                  onInput={(event) => setPoints(event.currentTarget.value)}
                />
              </p>
            )}
          </Fields>
          <Result of={result}>{(fit, terms) => <FitView fit={fit} terms={terms} />}</Result>
        </div>
      </section>
    </>
  );
}
