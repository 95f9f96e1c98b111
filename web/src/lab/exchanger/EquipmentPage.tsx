import { changePhase, findUtilityFlow, mix, throttle } from "../../api/equipment";
import { Calculator } from "../form/Calculator";
import { DataTable } from "../result/DataTable";
import { rounded } from "../result/numbers";
import { Readout } from "../result/Readout";
import { MIXER, PHASE_CHANGER, UTILITY_FLOW, VALVE } from "./equipmentForms";

export function EquipmentPage() {
  return (
    <>
      <Calculator
        name="mixer"
        title="Mixing"
        lead="Two feeds of one pure fluid mix with no heat lost. Give each its temperature, or at the boiling point its liquid fraction."
        groups={MIXER}
        ask={mix}
      >
        {(mixture) => (
          <Readout
            readings={[
              ["Mixed flow", mixture.flow, "kg/s"],
              ["Temperature", mixture.temperature, "°C"],
              ["Liquid fraction", rounded(mixture.liquidFraction, 4)],
              ["Enthalpy above saturated liquid", mixture.enthalpy, "kJ/kg"],
            ]}
          />
        )}
      </Calculator>
      <Calculator
        name="phase-changer"
        title="Evaporator or condenser"
        lead="It runs in counterflow, and is sized zone by zone with one U. Give each end a temperature, or at the boiling point a liquid fraction."
        groups={PHASE_CHANGER}
        ask={changePhase}
      >
        {({ duty, meanDifference, area, zones }) => (
          <>
            <Readout
              readings={[
                ["Duty", duty, "kW"],
                ["Mean difference", meanDifference, "K"],
                ["Area", area, "m²"],
              ]}
            />
            <DataTable
              caption="Zones"
              rows={zones}
              columns={[
                ["Zone", "", (zone) => zone.phase],
                ["Duty", "kW", (zone) => zone.duty],
                ["LMTD", "K", (zone) => zone.lmtd],
                ["Area", "m²", (zone) => zone.area],
              ]}
            />
          </>
        )}
      </Calculator>
      <Calculator
        name="utility-flow"
        title="Utility flow"
        lead="Give a heat capacity with an inlet and an outlet, a latent heat, or both."
        groups={UTILITY_FLOW}
        ask={findUtilityFlow}
      >
        {({ flow, heatPerMass }) => (
          <Readout
            readings={[
              ["Flow", flow, "kg/s"],
              ["Heat for each kg", heatPerMass, "kJ/kg"],
            ]}
          />
        )}
      </Calculator>
      <Calculator
        name="valve"
        title="Throttling"
        lead="A valve keeps the enthalpy, and so the temperature of an ideal gas. It still generates entropy."
        groups={VALVE}
        ask={throttle}
      >
        {({ temperature, entropyGenerated }) => (
          <Readout
            readings={[
              ["Outlet", temperature, "°C"],
              ["Entropy generated", entropyGenerated, "kJ/(kg K)"],
            ]}
          />
        )}
      </Calculator>
    </>
  );
}
