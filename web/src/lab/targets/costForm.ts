import { useForm, type Form } from "../form/useForm";

// The network is sized and costed on the same terms as the targets, so both pages read these.

export function useSurfaceForm(): Form {
  return useForm("surface", [
    {
      legend: "Where a stream has no film coefficient",
      fields: [{ path: "u", label: "Overall U", unit: "kW/(m² K)", start: "0.5", optional: true }],
    },
  ]);
}

export function useCostForm(): Form {
  return useForm("cost", [
    {
      legend: "A unit costs a + b·Aᶜ a year",
      fields: [
        { path: "cost.fixed", label: "Fixed cost, a", start: "10000" },
        { path: "cost.areaCoefficient", label: "Cost of area, b", start: "500" },
        { path: "cost.areaExponent", label: "Exponent, c", start: "0.8" },
      ],
    },
    {
      legend: "ΔTmin to try",
      fields: [
        { path: "from", label: "From", unit: "K", start: "2" },
        { path: "to", label: "To", unit: "K", start: "30" },
      ],
    },
  ]);
}
