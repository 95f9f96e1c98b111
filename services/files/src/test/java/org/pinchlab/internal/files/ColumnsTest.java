package org.pinchlab.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pinchlab.internal.files.Samples.assertRefused;
import static org.pinchlab.internal.files.Samples.assertStream;
import static org.pinchlab.internal.files.Samples.lines;
import static org.pinchlab.internal.files.Samples.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;

/** Headings, units and numbers. */
class ColumnsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Stream,TS,TT,CP¶a,100,50,20",
                "No.,T in,T out,mCp¶1,100,50,20",
                "Name,Type,TIN_spec,TOUT_spec,Fcp¶a,Hot,100,50,20",
                "Supply temperature Ts (°C);Target temp., Tt [°C];Heat capacity flow rate, CP (kW/°C)¶100;50;20",
                "T (supply),T (target),Heat load Q (MW)¶100,50,1",
                "Ts / K,Tt / K,CP / MW K⁻¹¶373.15,323.15,0.02",
                "Ts, °F;Tt, °F;CP, W/K¶212;122;20000",
                "Ts °F,Tt deg F,Q in MW¶212,122,1",
                "Tin_K,Tout_K,cp_kW_K¶373.15,323.15,20",
                "supplyC,targetC,dutyMW¶100,50,1",
                "TS (K),TT,ΔH (×10³ KW)¶373.15,323.15,1",
                "supply （°C）,target （°C）,cp （mw/k）¶100,50,0.02",
                "ts,tt,Q (Btu/h)¶100,50,3412141.633127942",
                "ts,tt,CP (Btu/hr-°F)¶100,50,37912.68481253269",
                "Ts,Tt,Q¶K,K,MW¶373.15,323.15,1",
                "Ts,Tt,?H¶(°F),[°F],-¶212,122,1000",
                "Stream,Supply,Target,Heat capacity¶,temperature,temperature,flow rate¶,(K),(K),(MW/K)¶a,373.15,323.15,0.02",
                "Stream,Temperature (°F),,Duty (MW)¶,In,Out,¶a,212,122,1",
                "All temperatures in K, CP in MW/K¶Ts,Tt,CP¶373.15,323.15,0.02",
                "Ts,Tt,Q¶212,122,1¶Units: °F, MW",
                "K,K,MW¶Ts,Tt,Q¶373.15,323.15,1",
                "Ts,Tt,CP¶373.15 K,122 °F,0.02 MW/K",
                "Ts,Tt,Mass flow (t/h),Cp (kJ/kg·K)¶100,50,18,4",
                "Ts,Tt,ṁ,Cp¶,,kg/s,J/(kg K)¶100,50,5,4000",
                "Ts,Tt,m,Cp¶100,50,5 kg/s,4 kJ/kgK",
                "Ts,Tt,m,Cp,mCp¶100,50,5,4,20",
                "Ts,Tt,flow (kg/s),Δh (kJ/kg)¶100,50,5,200",
                "Ts,Tt,Cp (kJ/kg K),Q (kW)¶100,50,4,1000",
                "Ts,Tt,Q¶Centigrade,deg. C,kW.¶100,50,1000",
                "Ts,Tt,F (kW/K)¶100,50,20",
                "Ts,Tt,C (kW/K)¶100,50,20",
                "From,To,Ts,Tt,Q¶V-1,V-2,100,50,-1000",
                "Ts (°C),Ts (K),Tt,Ts*,Tt*,ΔT,Q,Supply pressure (bar),Type¶100,373.15,50,95,45,50,1000,3,gas",
                "Ts,Tt,Q,Active¶100,50,1000,yes¶90,20,5,no",
                "Ts,Tt,Q¶100,50,\"1,000\"",
                "Ts;Tt;Q¶100,0;50;1.000",
                "Ts;Tt;Q¶100.0;50;1,000",
                "Ts;Tt;Q (MW)¶100;50;1,000",
                "Ts→Tt→CP→Q¶100→50→20→1,000",
                "Ts→Tt→CP→Q¶100→50→20→1.000",
                "Ts→Tt→CP→Q¶100→50→20,000→1000",
                "Ts→Tt→Q (W)¶100→50→1.000.000",
                "Ts;Tt;Q¶100;50;1 000,0",
                "Ts;Tt;Q¶100;50;1'000",
                "Ts,Tt,Q (MW)¶1.0E+02,５０,1.000"
            })
    void oneStreamWrittenManyWays(String table) {
        StreamFile file = read(lines(table));
        assertThat(file.streams()).hasSize(1);
        assertStream(file.streams().get(0), 100, 50, 1000);
        assertThat(file.heatUnit()).isEqualTo("kW");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ts→Tt→Q¶100→50→7,500 | row 2, duty: “7,500” could mean 7500 (decimal-point) or 7.5 (decimal-comma)
            Ts;Tt;Q¶100;50;7.500 | row 2, duty: “7.500” could mean 7.5 (decimal-point) or 7500 (decimal-comma)
            Ts;Tt;Q¶100,5;50.5;7,500 | could mean
            Ts,Tt,Q (MBtu/h)¶100,50,1 | row 1, duty: “(MBtu/h)” is not a known unit
            Ts (K),Tt,Q¶°C,°C,kW¶100,50,1 | is not the unit in the heading above it
            Originally in °F¶Ts,Tt,Q¶100,50,1 | could be in °C, or in the °F of row 1
            Results in MW¶Ts,Tt,Q¶100,50,1 | could be in kW, or in the MW of row 1
            Ts,Tt,Q¶,,MBtu/h¶100,50,1 | “MBtu/h” is not a known unit
            Ts,Tt,Q¶100,50,1¶Duties in MBtu/h | may be in the MBtu of row 3
            Ts,Tt,Q¶100,50,1¶Case B¶Ts,Tt,Q¶100,50,2 | row 5, name: is needed to tell this stream
            Ts,Tt,m,Cp¶100,50,5,4 | row 1, cp: could be in kW/K, or in kJ/(kg K)
            Ts,Tt,Flow (m3/h),Cp (kJ/kg K)¶100,50,5,4 | ignoring it could change the result
            Ts,Tt,m (kg/s),Cp (kJ/kg K)¶100,50,,4 | row 2, mass flow: is missing
            Ts,Tt,m,Cp,mCp¶100,50,5,4,30 | mass flow × specific heat gives 20
            Ts,Tt,CP,Q¶100,50,20,900 | row 2, duty: is 900, but cp gives 1000
            Ts,Tt,CP,Latent heat (kJ/kg)¶100,50,20,900 | mass flow: is missing
            Ts,Tt,CP,Count¶100,50,20,3 | row 1, column 4: “Count” is not a known column
            Ts,Tt,CP,Season¶100,50,20,summer¶90,50,20,winter | “Season” is not a known column
            Ts,Tt,CP,Unit¶100,50,20,MW/K | Put each unit in its column's heading
            Ts,Tt,CP,ΔT¶100,50,20,5 | ΔT contribution
            Ts,Tt,CP,dtContirbution¶100,50,20,5 | Did you mean “dtContribution”?
            Ts,Tt,CP,Ts,Tt,CP¶100,50,20,10,40,5 | row 2, supply: heads two columns
            Ts,Tt,CP,Type¶100,50,20,cold | row 2, kind: is cold, but a stream from 100 to 50
            Ts,Tt,Q¶100,50,20¶90,40,-5 | row 3, duty: is negative, but the signs
            Ts,Tt,Q¶100,100,20 | row 2, kind: is needed
            Ts,Tt,CP¶100,50,-2 | row 2, cp: must be positive
            """)
    void whatCouldBeMisreadIsRefused(String table, String message) {
        assertRefused(lines(table).getBytes(UTF_8), message);
    }

    @ParameterizedTest
    @CsvSource({"DECIMAL_POINT, 7500", "DECIMAL_COMMA, 7.5", "DECIMAL_COMMA_SPACED, 7.5"})
    void theUserSettlesANumber(NumberFormat format, double duty) {
        byte[] table = "Ts\tTt\tQ\n100\t50\t7,500".getBytes(UTF_8);
        assertStream(
                StreamFiles.read(table, new ReadOptions(format, null, null))
                        .streams()
                        .get(0),
                100,
                50,
                duty);
    }

    @Test
    void signsTellTheKindOfAPhaseChangeInEitherConvention() {
        String table = "Ts,Tt,CP,Q\n100,50,,%s20\n80,80,∞,-5\n60,60,-,5\n";
        assertThat(read(table.formatted("-")).streams())
                .extracting(ProcessStream::kind)
                .containsExactly(Kind.HOT, Kind.HOT, Kind.COLD);
        assertThat(read(table.formatted("")).streams())
                .extracting(ProcessStream::kind)
                .containsExactly(Kind.HOT, Kind.COLD, Kind.HOT);
    }

    @Test
    void everyStreamGetsANameOfItsOwn() {
        String table = "Zone,Name,Ts,Tt,Q\nA,Feed,20,50,1\nB,Feed,20,50,1\nB,Feed,30,50,1\nB,,90,50,1\nB,H1,80,50,1\n";
        assertThat(read(table).streams())
                .extracting(ProcessStream::name)
                .containsExactly("A: Feed", "B: Feed", "B: Feed (2)", "H2", "H1");
    }

    @Test
    void differencesAndCoefficientsAreConverted() {
        StreamFile file = read("Tmin,18\nTs (°F),Tt (°F),Q,H/C,ΔTcont (°F),h (W/m2K),P (bar)\n212,212,5,C,9,500,2\n");
        assertThat(file.dtMin()).isEqualTo(10);
        assertThat(file.streams()).containsExactly(new ProcessStream("C1", Kind.COLD, 100, 100, 5, 5.0, 0.5));
        assertThat(file.notes()).contains("Ignored column G, “P (bar)”.");
    }

    @Test
    void withNoMassFlowTheHeatIsPerKilogram() {
        StreamFile file = read("Ts,Tt,cp (kJ/(kg K)),duty,kind\n100,50,4,,\n100,100,,2257,cold");
        assertThat(file.heatUnit()).isEqualTo("kJ/kg");
        assertThat(file.streams()).extracting(ProcessStream::duty).containsExactly(200.0, 2257.0);
    }
}
