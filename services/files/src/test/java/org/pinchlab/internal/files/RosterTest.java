package org.pinchlab.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.roster.Roster;
import org.pinchlab.internal.files.roster.Roster.Entry;
import org.pinchlab.internal.files.roster.RosterFile;

class RosterTest {
    /** In one line, with ~ for the addresses' domain. */
    static Roster read(String text) {
        return RosterFile.read(Samples.lines(text).replace("~", "@example.org").getBytes(UTF_8), null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Email¶Person One,one~¶Person Two,TWO~",
                "\ufeffsep=;¶Heat integration;¶Contact: staff~;¶¶Vorname;Name;E-Mail-Adresse¶Person;One;one~¶;;¶Person;Two;two~",
                "Nom→Prénom→Adresse de courriel¶One→Person→one~¶Two→Person→mailto:two~",
                "Nombre,Apellido(s),Dirección de correo¶Person,One,one~¶Person,Two,two~",
                "First name,Full name,Email¶Person,Person One,one~¶Person,Person Two,two~",
                "Student;Contact¶One, Person;one~¶Two, Person;two~",
                "\"Name,Email\"¶\"Person One,one~\"¶\"Person Two,two~\"",
                "| Name | Email |¶|---|---|¶| Person One | one~ |¶| Person Two | two~ |",
                "Name,Email¶Person One,one~¶Name,Email¶¶Email,Name¶two~,Person Two",
                "Seat,SIS Login ID,Student,Quiz¶1,,,Manual\u00a0Posting¶2,,Points Possible,10¶3,one~,Person One,¶4,two~,Person Two,",
                "Name Email¶Person One one~¶Person Two two~",
                "Email,Group¶Person One <one~>,A¶Person Two <two~>,A",
                "Email¶One, Person <one~>¶Person Two <two~>",
                "\"One, Person\" <one~>, Person Two <two~>",
                "One, Person <one~>; 'Person Two' <two~>;",
                "Person→One→one~¶Person→Two→two~",
                "1,\"One, Person\",one~¶2,\"Two, Person\",two~",
                "one~,Person One,004711¶two~,Person Two,004712"
            })
    void readsTheSamePeopleHoweverTheyAreLaidOut(String text) {
        assertThat(read(text).people())
                .extracting(Entry::email, Entry::name, Entry::role, Entry::problem)
                .containsExactly(
                        tuple("one@example.org", "Person One", null, null),
                        tuple("two@example.org", "Person Two", null, null));
    }

    @Test
    void readsABareListOfAddresses() {
        Roster roster = read("My class¶one~, two~; three~¶¶four at example.org¶five@example");
        assertThat(roster.people())
                .extracting(Entry::row, Entry::name, Entry::problem)
                .containsExactly(
                        tuple(2, "one@example.org", null),
                        tuple(2, "two@example.org", null),
                        tuple(2, "three@example.org", null),
                        tuple(4, "four at example.org", "“four at example.org” is not one email address."),
                        tuple(5, "five@example", "“five@example” is not one email address."));
        assertThat(roster.notes()).anyMatch(note -> note.contains("“My class”"));
    }

    @Test
    void readsCanvasGradebook() {
        Roster roster = read("""
                Student,ID,SIS User ID,SIS Login ID,Section,Quiz (901),Current Score
                ,,,,,Manual Posting,
                "    Points Possible",,,,,10.00,(read only)
                "One, Person, Jr.",11,004711,POne,Lab A and Lab B,7.50,75.00
                "=""=1+1""\",12,,two~,Lab A,,
                "Teststudent",13,,0123456789abcdef0123456789abcdef01234567,Lab A,,
                "Student, Test",14,,,Lab A,,
                """);
        assertThat(roster.people())
                .containsExactly(
                        new Entry(4, "pone", "Person One, Jr.", null, "004711", "11", "POne", "Lab A and Lab B", null),
                        new Entry(5, "two@example.org", "=1+1", null, null, "12", "two@example.org", "Lab A", null));
        assertThat(String.join(" ", roster.notes()))
                .contains("login ID", "Row 6 is Canvas's test", "Row 7 is Canvas's test");
    }

    @Test
    void takesOnlyCanvasNumbersForCanvasIds() {
        assertThat(read("Student Name,Student ID,Student SIS ID,Email,Section Name¶Person One,11,4711,one~,A")
                        .people())
                .containsExactly(new Entry(2, "one@example.org", "Person One", null, "4711", "11", null, "A", null));
        assertThat(read("Student Name,Student ID,Email¶Person One,11,one~").people())
                .containsExactly(new Entry(2, "one@example.org", "Person One", null, "11", null, null, null, null));
    }

    @Test
    void readsMoodleFiles() {
        Entry one = new Entry(2, "one@example.org", "Person One", null, "004711", null, null, "A, B", null);
        assertThat(
                        read("\"First name\",\"Last name\",\"ID number\",\"Email address\",Groups¶Person,One,004711,one~,\"A, B\"")
                                .people())
                .containsExactly(one);
        assertThat(
                        read("First name,Surname,ID number,Institution,Email address,Course total (Real),Group¶Person,One,004711,,one~,-,\"A, B\"")
                                .people())
                .containsExactly(one);
        Roster upload = read("username,password,firstname,lastname,email,course1,role1,type1¶a,x,P,A,a~,heat,teacher,¶"
                + "b,x,P,B,b~,heat,editingteacher,¶c,x,P,C,c~,heat,5,¶d,x,P,D,d~,heat,,3¶e,x,P,E,e~,heat,,2");
        assertThat(upload.people())
                .extracting(Entry::role)
                .containsExactly("assistant", "instructor", "student", "assistant", "instructor");
        assertThat(upload.notes()).containsExactly("Columns that are not read: “password” and “course1”.");
    }

    @ParameterizedTest
    @CsvSource({"Teacher,instructor", "TaEnrollment,assistant", "Non-editing teacher,assistant", "Teilnehmer/in,student"
    })
    void mapsRoles(String word, String role) {
        assertThat(read("Email,Role¶one~," + word).people())
                .extracting(Entry::role)
                .containsExactly(role);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two~,Two,2,Observer,          | The role “Observer”
            two~,Two,2,"Student, Teacher",| The role “Student, Teacher”
            ,Two,2,,                      | no email address or login
            two~ three~,Two,2,,           | not one email address
            ONE~,One,1,,                  | already in row 2
            one~,Two,2,,                  | Row 2 has the same address
            two~,Two,1,,                  | Row 2 has the same student number
            two~,Two,2.02611E+11,,        | has rounded
            two~,Two,2,,Suspended         | not active
            two~,Two, Person,2,,Active    | more cells
            two~,"Two,2,,¶three~,Three",3,| quotation mark
            """)
    void keepsABadRowWithItsProblem(String row, String problem) {
        Roster roster = read("Email,Name,Student number,Role,Status¶one~,One,1,,¶" + row + "¶four~,Four,4,,");
        assertThat(roster.people())
                .hasSize(3)
                .filteredOn(entry -> entry.problem() != null)
                .singleElement()
                .satisfies(entry -> {
                    assertThat(entry.row()).isEqualTo(3);
                    assertThat(entry.problem()).contains(problem);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"Person One,one~,instructor", "one~,Person One,Teacher", "Person,One,Lab A,one~"})
    void doesNotGuessAtCellsWithNoHeadings(String row) {
        assertThat(read(row).people().get(0).problem()).contains("Add a row of headings");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, Prénom;Nom;Courriel¶Élève;Un, Élève Un",
        "windows-1252, Prénom;Nom;Courriel¶Élève;Un, Élève Un",
        "MacRoman, Prénom;Nom;Courriel¶Élève;Un, Élève Un",
        "windows-1250, Imię;Nazwisko;E-mail¶Uczeń;Piąty, Uczeń Piąty",
        "windows-1251, Имя;Фамилия;Email¶Студент;Первый, Студент Первый",
        "windows-31j, 名;姓;メールアドレス¶一;学生, 学生一"
    })
    void tellsTheCodePageByTheHeadings(String charset, String text, String name) {
        byte[] bytes = (Samples.lines(text) + ";one@example.org").getBytes(Charset.forName(charset));
        assertThat(RosterFile.read(bytes, null).people())
                .extracting(Entry::name)
                .containsExactly(name);
    }

    @Test
    void readsStudentNumbersAsAWorkbookShowsThem() throws IOException {
        byte[] bytes = Samples.workbook(book -> {
            Samples.sheet(book, "Notes", 0, 0, "Ask staff@example.org");
            Worksheet sheet =
                    Samples.sheet(book, "Class", 2, 1, "Email,ID\na@example.org,4711\nb@example.org\nc@example.org");
            sheet.style(3, 2).format("00000000").set();
            sheet.value(4, 2, 20261234567890L);
            sheet.value(5, 2, 2026123456789012345L);
        });
        assertThat(RosterFile.read(bytes, null).people())
                .extracting(Entry::row, Entry::studentNumber, entry -> entry.problem() != null)
                .containsExactly(
                        tuple(4, "00004711", false),
                        tuple(5, "20261234567890", false),
                        tuple(6, "2.02612345679e18", true));
        assertThat(read("Email,ID¶a~,=\"007\"¶b~,'008¶c~,9.0").people())
                .extracting(Entry::studentNumber)
                .containsExactly("007", "008", "9");
        assertThat(read("Email,ID¶a~,4711¶b~,104712").notes()).anyMatch(note -> note.contains("leading zeros"));
    }

    @Test
    void asksWhichOfTwoSheetsToRead() throws IOException {
        byte[] bytes = Samples.workbook(book -> {
            Samples.sheet(book, "A", 0, 0, "one@example.org");
            Samples.sheet(book, "B", 1, 0, "Name;Email\nTwo;two@example.org");
        });
        assertThatThrownBy(() -> RosterFile.read(bytes, null)).hasMessageContaining("“A” and “B” each list people");
        assertThatThrownBy(() -> RosterFile.read(bytes, "C")).hasMessageContaining("no sheet “C”");
        assertThat(RosterFile.read(bytes, "b").people())
                .extracting(Entry::row, Entry::name)
                .containsExactly(tuple(3, "Two"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ¶                               | empty
            %PDF-1.7                        | PDF
            Name,Email¶                     | lists no people
            First name,Last name¶Person,One | no column of email addresses
            Name,Own,Tutor¶One,one~,staff~  | “Own” and “Tutor” each hold addresses
            Name,Email¶"One,one~¶Two,two~   | not valid CSV
            """)
    void refusesAFileWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void readsAtMostFiveThousandPeople() {
        String text = "Name,Email¶"
                + IntStream.range(0, 5000).mapToObj(i -> "P,p" + i + "~¶").collect(Collectors.joining());
        assertThat(read(text).people()).hasSize(5000);
        assertThatThrownBy(() -> read(text + "P,more~")).hasMessageContaining("more than 5000 people");
    }
}
