import type { Field, Group } from "../form/useForm";

function side(path: string, inlet: string, outlet: string, utility: boolean): Field[] {
  const options = { water: utility ? "Water or steam" : "Liquid water", "constant-cp": "Constant CP" };
  return [
    { path: `${path}.fluid`, label: "Fluid", start: "water", options },
    { path: `${path}.inlet`, label: utility ? "Inlet" : "Supply", unit: "°C", start: inlet },
    { path: `${path}.outlet`, label: utility ? "Outlet" : "Target", unit: "°C", start: outlet, optional: utility },
  ];
}

function size(path: string, flow: string, cp: string): Field[] {
  const fluid = `${path}.fluid`;
  return [
    { path: `${path}.flow`, label: "Flow", unit: "kg/s", start: flow, when: (texts) => texts[fluid] === "water" },
    { path: `${path}.cp`, label: "CP", unit: "kW/K", start: cp, when: (texts) => texts[fluid] !== "water" },
  ];
}

export const STUDY: Group[] = [
  {
    legend: "Terms",
    fields: [
      { path: "ambient", label: "Ambient, T₀", unit: "°C", start: "30" },
      { path: "minApproach", label: "Least approach", unit: "K", start: "10" },
      { path: "u", label: "Exchanger's U", unit: "kW/(m² K)", start: "1", optional: true },
      { path: "areaCharge", label: "Charge for area", unit: "kW/m²", start: "", optional: true },
    ],
  },
  { legend: "Hot stream", path: "hot", fields: [...side("hot", "180", "40", false), ...size("hot", "1000", "4250")] },
  {
    legend: "Cold stream",
    path: "cold",
    fields: [...side("cold", "60", "200", false), ...size("cold", "1501.4", "6450")],
  },
  { legend: "Heating", path: "heating", fields: side("heating", "220", "", true) },
  { legend: "Cooling", path: "cooling", fields: side("cooling", "30", "40", true) },
];

/** What the page itself needs of the request. */
export interface StudyTerms {
  ambient: number;
  minApproach: number;
  areaCharge?: number;
}
