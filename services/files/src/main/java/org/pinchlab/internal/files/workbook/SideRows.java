package org.pinchlab.internal.files.workbook;

import static java.util.Objects.requireNonNull;
import static org.pinchlab.internal.files.workbook.ExergyWorkbook.AMBIENT;
import static org.pinchlab.internal.files.workbook.FormulaSheet.FINE;
import static org.pinchlab.internal.files.workbook.FormulaSheet.HEAT;
import static org.pinchlab.internal.files.workbook.FormulaSheet.NONE;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.targeting.ProcessStream.Kind;

/**
 * The table with a row for each side of each unit.
 *
 * @param water null if no side is water
 */
record SideRows(FormulaSheet sheet, @Nullable WaterSheets water) {
    /** Over a shorter span, in K, a spreadsheet's logarithm is rounding noise. */
    static final double ISOTHERMAL = 1e-6;

    void headings(int row, String heatUnit, String cpUnit) {
        sheet.headings(
                row,
                "Unit",
                "Side",
                "Fluid",
                "Inlet (°C)",
                "Outlet (°C)",
                "ΔH (" + heatUnit + ")",
                water == null ? "CP (" + cpUnit + ")" : "Water (kg/s) or CP (" + cpUnit + ")",
                "ΔS (" + cpUnit + ")",
                "ΔH − T₀ ΔS (" + heatUnit + ")");
    }

    /** {@code duty} is the cell that holds the unit's. */
    void add(int row, String unit, String duty, ExergyStream stream, ExergyStream.Change change) {
        boolean hot = stream.kind() == Kind.HOT;
        boolean isWater = stream.fluid() == ExergyStream.Fluid.WATER;
        sheet.text('A', row, unit);
        sheet.text('B', row, hot ? "hot" : "cold");
        sheet.text('C', row, isWater ? "water" : "constant CP");
        sheet.input('D', row, stream.inlet());
        sheet.input('E', row, stream.outlet());
        sheet.formula('F', row, HEAT).is(change.enthalpy(), hot ? "-%s" : "%s", duty);
        String entropyPerRate;
        if (isWater) {
            WaterSheets.Rise rise = requireNonNull(water)
                    .add(unit, stream, ExergyWorkbook.NAME + "!D" + row, ExergyWorkbook.NAME + "!E" + row);
            sheet.formula('G', row, FINE).is(change.rate(), "IF(%1$s=0,\"%2$s\",F#/%1$s)", rise.enthalpy(), NONE);
            entropyPerRate = rise.entropy();
        } else {
            sheet.formula('G', row, FINE).is(change.rate(), "IF(ABS(E#-D#)>%s,F#/(E#-D#),\"%s\")", ISOTHERMAL, NONE);
            entropyPerRate = "LN((E#+%1$s)/(D#+%1$s))".formatted(Unit.ZERO_CELSIUS);
        }
        sheet.formula('H', row, FINE)
                .is(change.entropy(), "IF(ISTEXT(G#),F#/(D#+%s),G#*%s)", Unit.ZERO_CELSIUS, entropyPerRate);
        sheet.formula('I', row, HEAT).is(change.exergy(), "F#-%s*H#", AMBIENT);
    }
}
