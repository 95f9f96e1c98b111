package org.pinchlab.internal.files.workbook;

import static org.pinchlab.internal.files.workbook.FormulaSheet.FINE;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.internal.exergy.water.Saturation;
import org.pinchlab.targeting.ProcessStream.Kind;

/** The saturation table, and a sheet that interpolates in it for each end of each stream of water. */
final class WaterSheets {
    /** A loss is a small difference of entropies, so a coarser table would show in it. */
    private static final int ROWS_PER_KELVIN = 10;

    private static final List<Saturation> TABLE = DoubleStream.concat(
                    IntStream.rangeClosed(0, (int) (Saturation.CRITICAL * ROWS_PER_KELVIN))
                            .mapToDouble(row -> (double) row / ROWS_PER_KELVIN),
                    DoubleStream.of(Saturation.CRITICAL))
            .mapToObj(temperature -> Saturation.of(new Saturation.At(temperature)))
            .toList();

    private final FormulaSheet ends;
    private int nextRow = 4;

    /** The outlet's enthalpy and entropy less the inlet's, as formulas for another sheet. */
    record Rise(String enthalpy, String entropy) {}

    WaterSheets(Workbook book) {
        ends = new FormulaSheet(book.newWorksheet("Water"), 8);
        ends.title(1, "Water at each end, by linear interpolation in the sheet Saturation");
        ends.text(
                'A',
                2,
                "It is saturated liquid. A side that keeps its temperature condenses from steam, or boils to it.");
        ends.headings(
                3,
                "Unit",
                "End",
                "T (°C)",
                "Table entry",
                "Share of the step",
                "Steam fraction",
                "h (kJ/kg)",
                "s (kJ/(kg K))");
        writeTable(book.newWorksheet("Saturation"));
    }

    FormulaSheet ends() {
        return ends;
    }

    private static void writeTable(Worksheet sheet) {
        new FormulaSheet(sheet, 5)
                .headings(1, "T (°C), by IAPWS-IF97", "hf (kJ/kg)", "hfg (kJ/kg)", "sf (kJ/(kg K))", "sfg (kJ/(kg K))");
        sheet.freezePane(0, 1);
        for (int i = 0; i < TABLE.size(); i++) {
            Saturation water = TABLE.get(i);
            double[] values = {water.temperature(), water.hf(), water.hfg(), water.sf(), water.sfg()};
            for (int column = 0; column < values.length; column++) {
                sheet.value(i + 1, column, values[column]);
            }
        }
    }

    /** {@code inlet} and {@code outlet} are the cells that hold the stream's temperatures. */
    Rise add(String unit, ExergyStream stream, String inlet, String outlet) {
        boolean hot = stream.kind() == Kind.HOT;
        int in = nextRow++;
        int out = nextRow++;
        double steam = Math.abs(stream.inlet() - stream.outlet()) > SideRows.ISOTHERMAL ? 0 : 1;
        ends.formula('F', hot ? in : out, "0").is(steam, "IF(ABS(C%d-C%d)>%s,0,1)", in, out, SideRows.ISOTHERMAL);
        ends.formula('F', hot ? out : in, "0").is(0.0, "0");
        end(in, unit, hot ? "hot inlet" : "cold inlet", inlet, stream.inlet(), hot ? steam : 0);
        end(out, unit, hot ? "hot outlet" : "cold outlet", outlet, stream.outlet(), hot ? 0 : steam);
        return new Rise("(Water!G" + out + "-Water!G" + in + ")", "(Water!H" + out + "-Water!H" + in + ")");
    }

    private void end(int row, String unit, String end, String cell, double temperature, double steam) {
        int below = Math.min((int) (temperature * ROWS_PER_KELVIN), TABLE.size() - 2);
        double from = TABLE.get(below).temperature();
        double share = (temperature - from) / (TABLE.get(below + 1).temperature() - from);
        Saturation water = Saturation.of(new Saturation.At(temperature));
        ends.text('A', row, unit);
        ends.text('B', row, end);
        ends.formula('C', row, FINE).is(temperature, "%s", cell);
        // Beyond the table there is no saturated water, and an error is better than a guess.
        ends.formula('D', row, "0")
                .is(
                        below + 1.0,
                        "IF(C#>%s,NA(),MIN(MATCH(C#,%s,1),%d))",
                        Saturation.CRITICAL,
                        column('A'),
                        TABLE.size() - 1);
        ends.formula('E', row, FINE).is(share, "(C#-INDEX(%1$s,D#))/(INDEX(%1$s,D#+1)-INDEX(%1$s,D#))", column('A'));
        ends.formula('G', row, FINE).is(water.hf() + steam * water.hfg(), "%s+F#*%s", between('B'), between('C'));
        ends.formula('H', row, "0.000000").is(water.sf() + steam * water.sfg(), "%s+F#*%s", between('D'), between('E'));
    }

    private static String column(char letter) {
        return "Saturation!$" + letter + "$2:$" + letter + "$" + (TABLE.size() + 1);
    }

    private static String between(char letter) {
        return "((1-E#)*INDEX(%1$s,D#)+E#*INDEX(%1$s,D#+1))".formatted(column(letter));
    }
}
