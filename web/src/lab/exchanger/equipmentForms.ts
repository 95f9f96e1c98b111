import type { Field, Group } from "../form/useForm";

const HEAT_CAPACITY = "kJ/(kg K)";

const FLUID: Group = {
  legend: "Fluid",
  path: "fluid",
  fields: [
    { path: "fluid.boilingPoint", label: "Boiling point", unit: "°C", start: "3" },
    { path: "fluid.latentHeat", label: "Latent heat", unit: "kJ/kg", start: "1247" },
    { path: "fluid.liquidHeatCapacity", label: "Liquid's cp", unit: HEAT_CAPACITY, start: "4.61", optional: true },
    { path: "fluid.gasHeatCapacity", label: "Gas's cp", unit: HEAT_CAPACITY, start: "2", optional: true },
  ],
};

function state(path: string, temperature: string, liquidFraction: string): Field[] {
  return [
    { path: `${path}.temperature`, label: "Temperature", unit: "°C", start: temperature, optional: true },
    { path: `${path}.liquidFraction`, label: "Liquid fraction", start: liquidFraction, optional: true },
  ];
}

function feed(index: number, flow: string, temperature: string): Group {
  const path = `feeds[${index}]`;
  return {
    legend: `Feed ${index + 1}`,
    path,
    fields: [{ path: `${path}.flow`, label: "Flow", unit: "kg/s", start: flow }, ...state(path, temperature, "")],
  };
}

export const MIXER: Group[] = [FLUID, feed(0, "5", "100"), feed(1, "2", "-50")];

export const PHASE_CHANGER: Group[] = [
  FLUID,
  {
    legend: "Coming in",
    path: "inlet",
    fields: [{ path: "flow", label: "Flow", unit: "kg/s", start: "7" }, ...state("inlet", "", "0.23058")],
  },
  { legend: "Going out", path: "outlet", fields: state("outlet", "", "0") },
  {
    legend: "The other side",
    fields: [
      { path: "otherInlet", label: "Inlet", unit: "°C", start: "60" },
      { path: "otherOutlet", label: "Outlet", unit: "°C", start: "30" },
      { path: "u", label: "Overall U", unit: "kW/(m² K)", start: "0.6" },
    ],
  },
];

export const UTILITY_FLOW: Group[] = [
  {
    legend: "Utility",
    fields: [
      { path: "duty", label: "Duty", unit: "kW", start: "2012.7" },
      { path: "heatCapacity", label: "Heat capacity", unit: HEAT_CAPACITY, start: "4.18", optional: true },
      { path: "inlet", label: "Inlet", unit: "°C", start: "60", optional: true },
      { path: "outlet", label: "Outlet", unit: "°C", start: "30", optional: true },
      { path: "latentHeat", label: "Latent heat", unit: "kJ/kg", start: "", optional: true },
    ],
  },
];

export const VALVE: Group[] = [
  {
    legend: "Ideal gas",
    fields: [
      { path: "inlet", label: "Inlet", unit: "°C", start: "3" },
      { path: "inletPressure", label: "Inlet pressure", unit: "kPa", start: "500" },
      { path: "outletPressure", label: "Outlet pressure", unit: "kPa", start: "100" },
      { path: "gasConstant", label: "Gas constant", unit: HEAT_CAPACITY, start: "0.488", optional: true },
    ],
  },
];
