package org.pinchlab.internal.files.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pinchlab.internal.exergy.ExergyStream.Fluid.CONSTANT_CP;
import static org.pinchlab.internal.exergy.ExergyStream.Fluid.WATER;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.exergy.ExergyBalance;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.internal.exergy.ExergyUnit;
import org.pinchlab.targeting.ProcessStream.Kind;

/** Apache POI works the formulas out, and the engine says what they should give. */
class ExergyWorkbookTest {
    private record Book(XSSFWorkbook book) {
        static Book of(ExergyBalance balance) throws IOException {
            return new Book(new XSSFWorkbook(
                    new ByteArrayInputStream(ExergyWorkbook.save(balance, "kW").bytes())));
        }

        Cell cell(String address) {
            CellReference at = new CellReference(address);
            return book.getSheet("Exergy").getRow(at.getRow()).getCell(at.getCol());
        }

        CellValue evaluate(String address) {
            return book.getCreationHelper().createFormulaEvaluator().evaluate(cell(address));
        }

        double number(String address) {
            CellValue value = evaluate(address);
            assertThat(value.getCellType()).as(address).isEqualTo(CellType.NUMERIC);
            return value.getNumberValue();
        }

        void assertLosses(ExergyBalance expected, double percent) {
            for (int i = 0; i < expected.units().size(); i++) {
                assertThat(number("D" + (10 + i)))
                        .as(expected.units().get(i).toString())
                        .isCloseTo(expected.units().get(i).loss(), withinPercentage(percent));
            }
            assertThat(number("B6")).isCloseTo(expected.totalLoss(), withinPercentage(percent));
        }

        void assertCachedAsCalculated() {
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            List<Cell> formulas = new ArrayList<>();
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(formulas::add)));
            formulas.removeIf(cell -> cell.getCellType() != CellType.FORMULA);
            assertThat(formulas).isNotEmpty().allSatisfy(cell -> {
                CellValue value = evaluator.evaluate(cell);
                assertThat(cell.getCachedFormulaResultType()).isEqualTo(value.getCellType());
                if (value.getCellType() == CellType.STRING) {
                    assertThat(cell.getStringCellValue()).isEqualTo(value.getStringValue());
                } else {
                    double number = value.getNumberValue();
                    assertThat(cell.getNumericCellValue()).isCloseTo(number, within(1e-9 + 1e-5 * Math.abs(number)));
                }
            });
        }
    }

    private static ExergyUnit unit(String name, ExergyStream.Fluid fluid, double duty, double... terminals) {
        return new ExergyUnit(
                name,
                new ExergyStream(Kind.HOT, fluid, terminals[0], terminals[1], null, duty),
                new ExergyStream(Kind.COLD, fluid, terminals[2], terminals[3], null, null));
    }

    private static ExergyBalance balance(double ambient, ExergyUnit... units) {
        return ExergyEngine.BALANCE.solve(new ExergyBalance.Of(ambient, List.of(units)));
    }

    private static ExergyBalance plant(ExergyStream.Fluid fluid, double ambient, double outlet, double heating) {
        return balance(
                ambient,
                unit("Exchanger", fluid, 441_000, 180, outlet, 60, 129.69),
                unit("Cooler", fluid, 154_000, 76.89, 40, 30, 40),
                unit("Heater", fluid, heating, 220, 220, 129.69, 200));
    }

    @Test
    void theFormulasFollowTheAmbientATemperatureAndADuty() throws IOException {
        for (ExergyStream.Fluid fluid : ExergyStream.Fluid.values()) {
            double percent = fluid == WATER ? 0.001 : 1e-9;
            Book book = Book.of(plant(fluid, 30, 76.89, 461_000));
            book.assertLosses(plant(fluid, 30, 76.89, 461_000), percent);

            book.cell("B4").setCellValue(12.5);
            book.cell("E16").setCellValue(91.234);
            book.cell("B12").setCellValue(300_000);
            ExergyBalance changed = plant(fluid, 12.5, 91.234, 300_000);
            book.assertLosses(changed, percent);
            ExergyStream.Change hot = changed.units().get(0).hotChange();
            assertThat(book.number("H16")).isCloseTo(hot.entropy(), withinPercentage(percent));
            assertThat(book.number("I16")).isCloseTo(hot.exergy(), withinPercentage(percent));
        }
    }

    @Test
    void waterMatchesTheEngineToAHundredthOfAPercent() throws IOException {
        Random random = new Random(7);
        ExergyUnit[] units = new ExergyUnit[150];
        for (int i = 0; i < units.length; i++) {
            double coldIn = 300 * random.nextDouble();
            double coldOut = coldIn + (i % 5 == 0 ? 0 : 1 + 25 * random.nextDouble());
            double hotOut = coldOut + 2 + 15 * random.nextDouble();
            double hotIn = hotOut + (i % 3 == 0 ? 0 : 1 + 25 * random.nextDouble());
            units[i] = unit("E" + i, WATER, 1000, hotIn, hotOut, coldIn, coldOut);
        }
        ExergyBalance balance = balance(25, units);
        Book.of(balance).assertLosses(balance, 0.01);
    }

    @Test
    void waterBeyondItsTableIsAnError() throws IOException {
        for (double temperature : new double[] {-1, 374}) {
            Book book = Book.of(plant(WATER, 30, 76.89, 461_000));
            book.cell("D16").setCellValue(temperature);
            assertThat(book.evaluate("B6").getCellType()).isEqualTo(CellType.ERROR);
        }
    }

    @Test
    void mixingFollowsItsBranches() throws IOException {
        // 2 kW/K at 400 K and 6 kW/K at 300 K mix to 325 K.
        double loss = 300 * (2 * Math.log(325 / 400.0) + 6 * Math.log(325 / 300.0));
        List<ExergyBalance.Branch> branches =
                List.of(new ExergyBalance.Branch(2, 126.85), new ExergyBalance.Branch(6, 26.85));
        ExergyBalance unit = balance(26.85, unit("E1", CONSTANT_CP, 100, 150, 100, 20, 60));
        Book book = Book.of(new ExergyBalance(
                26.85,
                unit.units(),
                List.of(new ExergyBalance.MixingLoss("Feed", branches, 51.85, loss)),
                unit.totalLoss() + loss,
                List.of()));
        book.assertCachedAsCalculated();
        assertThat(book.number("D11")).isCloseTo(loss, within(1e-9));

        book.cell("D20").setCellValue(26.85);
        assertThat(book.number("B6")).isCloseTo(unit.totalLoss(), within(1e-9));
    }

    @Test
    void aViewerThatDoesNotCalculateSeesTheSameNumbers() throws IOException {
        for (ExergyStream.Fluid fluid : ExergyStream.Fluid.values()) {
            Book.of(plant(fluid, 30, 76.89, 461_000)).assertCachedAsCalculated();
            Book.of(balance(30, unit("Idle", fluid, 0, 40, 40, 30, 40))).assertCachedAsCalculated();
        }
    }

    @Test
    void namesStayText() throws IOException {
        String name = "=SUM(1,2)</t><f>#%s$1";
        Book book = Book.of(balance(30, unit(name, WATER, 100, 150, 100, 20, 60)));
        for (Cell cell :
                List.of(book.cell("A10"), book.book.getSheet("Water").getRow(3).getCell(0))) {
            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell.getStringCellValue()).isEqualTo(name);
        }
    }
}
