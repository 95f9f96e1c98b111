package org.pinchlab.internal.files.workbook;

import static org.pinchlab.internal.files.workbook.FormulaSheet.FINE;
import static org.pinchlab.internal.files.workbook.FormulaSheet.HEAT;
import static org.pinchlab.internal.files.workbook.FormulaSheet.NONE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exergy.ExergyBalance;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.internal.exergy.ExergyUnit;
import org.pinchlab.internal.files.export.SavedFile;
import org.pinchlab.internal.quantities.Unit;

/** An exergy balance as a workbook, in which every result is a formula of T₀, the temperatures and the duties. */
public final class ExergyWorkbook {
    static final String NAME = "Exergy";
    /** The cell that holds T₀ in K. */
    static final String AMBIENT = "$B$5";

    private static final int FIRST_LOSS = 10;
    /** A blank row, a title and the headings. */
    private static final int BETWEEN_TABLES = 3;

    private final ExergyBalance balance;
    private final String heatUnit;
    private final String cpUnit;
    private final FormulaSheet sheet;
    private final @Nullable WaterSheets water;
    private final int firstMixing;
    private final int firstSide;
    private final int firstBranch;

    private ExergyWorkbook(Workbook book, ExergyBalance balance, String heatUnit) {
        this.balance = balance;
        this.heatUnit = heatUnit;
        cpUnit = heatUnit.endsWith("/kg") ? heatUnit.replace("/kg", "/(kg K)") : heatUnit + "/K";
        sheet = new FormulaSheet(book.newWorksheet(NAME), 9);
        boolean hasWater = balance.units().stream()
                .flatMap(unit -> Stream.of(unit.hot(), unit.cold()))
                .anyMatch(side -> side.fluid() == ExergyStream.Fluid.WATER);
        water = hasWater ? new WaterSheets(book) : null;
        firstMixing = FIRST_LOSS + balance.units().size();
        firstSide = firstMixing + balance.mixing().size() + BETWEEN_TABLES;
        firstBranch = firstSide + 2 * balance.units().size() + BETWEEN_TABLES;
    }

    public static SavedFile save(ExergyBalance balance, String heatUnit) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            List<FormulaSheet> sheets;
            try (Workbook book = new Workbook(bytes, "Pinchlab", null)) {
                sheets = new ExergyWorkbook(book, balance, heatUnit).write();
            }
            return SavedFile.xlsx("exergy", CachedResults.add(bytes.toByteArray(), sheets));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<FormulaSheet> write() {
        writeSummary();
        writeUnits();
        writeMixing();
        return water == null ? List.of(sheet) : List.of(sheet, water.ends());
    }

    private double ambientKelvin() {
        return balance.ambient() + Unit.ZERO_CELSIUS;
    }

    private void writeSummary() {
        sheet.title(1, "Exergy balance");
        sheet.text(
                'A',
                2,
                "Change any yellow cell. Each unit stands alone: its flows follow from its duty and its temperatures.");
        sheet.text('A', 4, "Ambient T₀ (°C)");
        sheet.input('B', 4, balance.ambient());
        sheet.text('A', 5, "Ambient T₀ (K)");
        sheet.formula('B', 5, HEAT).is(ambientKelvin(), "B4+%s", Unit.ZERO_CELSIUS);
        sheet.title(6, "Total loss (" + heatUnit + ")");
        // From the heading, which a sum passes over, so that there is a range even with no unit.
        sheet.formula('B', 6, HEAT)
                .is(balance.totalLoss(), "SUM(D%d:D%d)", FIRST_LOSS - 1, firstSide - BETWEEN_TABLES - 1);
    }

    private void writeUnits() {
        sheet.title(FIRST_LOSS - 2, "Losses: T₀ times the entropy generated. A negative one cannot happen");
        sheet.headings(
                FIRST_LOSS - 1,
                "Unit",
                "Duty (" + heatUnit + ")",
                "Entropy generated (" + cpUnit + ")",
                "Loss (" + heatUnit + ")",
                "Efficiency");
        SideRows sides = new SideRows(sheet, water);
        sheet.title(firstSide - 2, "Sides: outlet less inlet");
        sides.headings(firstSide - 1, heatUnit, cpUnit);
        for (int i = 0; i < balance.units().size(); i++) {
            ExergyUnit.Loss unit = balance.units().get(i);
            int row = FIRST_LOSS + i;
            int hot = firstSide + 2 * i;
            int cold = hot + 1;
            sheet.text('A', row, unit.name());
            sheet.input('B', row, unit.duty());
            sheet.formula('C', row, FINE).is(unit.entropyGenerated(), "H%d+H%d", hot, cold);
            sheet.formula('D', row, HEAT).is(unit.loss(), "%s*C#", AMBIENT);
            String spent = "(MAX(0,-I" + hot + ")+MAX(0,-I" + cold + "))";
            sheet.formula('E', row, "0.0%").is(unit.efficiency(), "IF(%1$s=0,\"%2$s\",1-D#/%1$s)", spent, NONE);
            sides.add(hot, unit.name(), "B" + row, unit.hot(), unit.hotChange());
            sides.add(cold, unit.name(), "B" + row, unit.cold(), unit.coldChange());
        }
    }

    private void writeMixing() {
        if (balance.mixing().isEmpty()) {
            return;
        }
        sheet.title(firstBranch - 2, "Branches where they mix");
        sheet.headings(
                firstBranch - 1,
                "Stream",
                "Branch",
                "CP (" + cpUnit + ")",
                "T (°C)",
                "Mixed (°C)",
                "ΔS (" + cpUnit + ")");
        int first = firstBranch;
        for (int i = 0; i < balance.mixing().size(); i++) {
            ExergyBalance.MixingLoss point = balance.mixing().get(i);
            int last = first + point.branches().size() - 1;
            writeBranches(point, first, last);
            int row = firstMixing + i;
            sheet.text('A', row, "Mixing of " + point.stream());
            sheet.formula('C', row, FINE).is(point.loss() / ambientKelvin(), "SUM(F%d:F%d)", first, last);
            sheet.formula('D', row, HEAT).is(point.loss(), "%s*C#", AMBIENT);
            first = last + 1;
        }
    }

    private void writeBranches(ExergyBalance.MixingLoss point, int first, int last) {
        for (int row = first; row <= last; row++) {
            ExergyBalance.Branch branch = point.branches().get(row - first);
            sheet.text('A', row, point.stream());
            sheet.text('B', row, "branch " + (row - first + 1));
            sheet.input('C', row, branch.cp());
            sheet.input('D', row, branch.temperature());
            sheet.formula('E', row, HEAT)
                    .is(point.outlet(), "SUMPRODUCT(C%1$d:C%2$d,D%1$d:D%2$d)/SUM(C%1$d:C%2$d)", first, last);
            sheet.formula('F', row, FINE)
                    .is(branch.entropyChangeTo(point.outlet()), "C#*LN((E#+%1$s)/(D#+%1$s))", Unit.ZERO_CELSIUS);
        }
    }
}
