package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.app.simulation.Habits;
import org.pinchlab.internal.app.simulation.Pupil;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.Json;

/** A simulated class, played through the command and the real API, against what the dashboard then says. */
class SimulationTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private static String source(String id) throws IOException {
        return Files.readString(Path.of(System.getProperty("pinchlab.root"), "exercises", id + ".yaml"));
    }

    private static String simulate(int exit, String course, String options) {
        Map<String, String> environment = Map.of(
                "PINCHLAB_SERVER",
                "http://127.0.0.1:" + SCHOOL.server.port(),
                "PINCHLAB_TOKEN",
                SCHOOL.administrator.headers().get("Authorization").substring("Bearer ".length()));
        return Terminal.run(exit, environment, (Object[])
                ("simulate --course " + course.replace("/courses/", "") + " " + options).split(" "));
    }

    private static JsonNode report(String course, Homework homework) {
        return SCHOOL.administrator.get(course + "/insights" + homework.task()).ok();
    }

    /** As the command's own table has them. */
    private static List<String> ranking(String course) {
        return SCHOOL.administrator
                .get(course + "/insights/mistakes")
                .ok()
                .get("mistakes")
                .valueStream()
                .map(entry -> "%8d  %11d  %s"
                        .formatted(
                                entry.get("students").asInt(),
                                entry.get("submissions").asInt(),
                                entry.get("id").asText()))
                .toList();
    }

    @Test
    void inAClassOf300ThePlantedMistakesComeOutAndNoiseMakesNoCluster() throws IOException {
        String course = SCHOOL.course();
        Homework homework = SCHOOL.assign(course, SCHOOL.publish(course, source("flow-direction")), "");

        String printed = simulate(
                0,
                course,
                "--students 300 --seed 7 --mistake arithmetic-mean=0.3 --mistake log10-for-ln=0.15"
                        + " --mistake coefficients-added=0.05 --unnamed u=0.1:0.62*u --noise 0.6 --absent 0.02");

        assertThat(printed)
                .contains("[" + "#".repeat(30) + "] 300/300 students")
                .containsPattern("1[5-9][0-9] +[0-9]+  a random wrong answer");
        assertThat(ranking(course))
                .allSatisfy(line -> assertThat(printed).contains(line))
                .map(line -> line.strip().replaceFirst(" +[0-9]+ +", " "))
                .containsExactly("90 arithmetic-mean", "45 log10-for-ln", "15 coefficients-added");
        JsonNode report = report(course, homework);
        assertThat(report.get("begun").asInt()).isEqualTo(294);
        assertThat(SCHOOL.administrator.get(course + "/insights/students").ok().at("/notBegun/0/students"))
                .hasSize(6);
        assertThat(report.get("warnings")).isEmpty();
        assertThat(report.get("clusters")).hasSize(1);
        JsonNode cluster = report.at("/clusters/0");
        assertThat(List.of(
                        cluster.get("part").asText(),
                        cluster.get("relation").asText(),
                        cluster.get("formula").asText()))
                .containsExactly("u", "0.62 times the right value", "0.62 * u");
        // A guess can land on the same value.
        assertThat(printed).containsPattern(" 30 +[0-9]+  u = 0.62\\*u");
        assertThat(cluster.get("students").size()).isBetween(30, 33);
    }

    @Test
    void aNamedClusterBecomesAMistakeOfPastAndFutureAnswersAndNoMarkChanges() {
        String course = SCHOOL.course();
        String exercise = SCHOOL.publish(course, School.HEATER);
        Homework homework = SCHOOL.assign(course, exercise, "");
        School.Person student = SCHOOL.enrol(course, "student");
        int duty = homework.duty(student);
        String past = homework.submit(student, 1.25 * duty, 2.5 * duty).id();
        simulate(
                0,
                course,
                "--students 10 --mistake sign-reversed=0.2 --unnamed duty=0.5:1.25*duty --noise 0 --absent 0");
        String details = course + "/exercises/" + exercise;
        SCHOOL.administrator
                .put(
                        details + "/draft",
                        Json.write(Map.of(
                                "source",
                                "# Unfinished\n" + School.HEATER,
                                "serial",
                                SCHOOL.administrator.get(details).ok().get("serial"))))
                .ok();
        JsonNode marks = SCHOOL.administrator.get(course + "/gradebook").ok().get("students");
        JsonNode cluster = report(course, homework).at("/clusters/0");
        assertThat(cluster.get("students")).hasSize(6);

        String request = Json.write(Map.of(
                "part", "duty", "formula", cluster.get("formula"), "title", "A margin", "message", "Add no margin."));
        JsonNode named = SCHOOL.administrator
                .post(homework.task() + "/mistakes", request)
                .ok();
        RegradeApiTest.await(
                SCHOOL.administrator,
                "/regrades/" + named.get("regrade").asText(),
                state -> state.get("state").asText().equals("applied"));

        assertThat(ranking(course).get(0)).matches(" +6 +[0-9]+  authored:a-margin:" + exercise);
        assertThat(report(course, homework).get("clusters")).isEmpty();
        assertThat(SCHOOL.administrator.get(course + "/gradebook").ok().get("students"))
                .isEqualTo(marks);
        JsonNode review =
                student.client().get("/submissions/" + past + "/sheet").ok();
        assertThat(review.at("/submission/parts/duty/mistake/message").asText()).isEqualTo("Add no margin.");
        assertThat(review.get("history")).isEmpty();
        assertThat(student.client()
                        .get(homework.task())
                        .ok()
                        .at("/standing/corrected")
                        .asBoolean())
                .isFalse();
        assertThat(homework.submit(student, 1.25 * duty, "").ok().at("/parts/duty/mistake/id"))
                .isEqualTo(named.get("id"));
        assertThat(SCHOOL.administrator.get(details).ok().get("source").asText())
                .startsWith("# Unfinished")
                .contains("a-margin");
        SCHOOL.administrator
                .post(homework.task() + "/mistakes", request)
                .assertProblem(422, "formula: is that of “A margin” already");

        SCHOOL.correct(course, exercise, School.HEATER.replace("2 h", "3 h"));
        SCHOOL.administrator
                .post(homework.task() + "/mistakes", request)
                .assertProblem(409, "Regrade it to the latest first");

        assertThat(simulate(0, course, "--erase")).contains("Erased 10 simulated students");
        assertThat(ranking(course)).singleElement().asString().matches(" +1 +2  authored:.*");
    }

    @Test
    void aKeyThatTheClassAgreesAgainstIsDoubted() {
        String course = SCHOOL.course();
        Homework homework =
                SCHOOL.assign(course, SCHOOL.publish(course, School.HEATER.replace("cp * rise", "cp * rise / 3")), "");

        simulate(
                0,
                course,
                "--students 20 --mistake sign-reversed=0 --unnamed duty=0.9:cp*rise --put-right 0 --absent 0");

        JsonNode warning = report(course, homework).at("/warnings/0");
        assertThat(warning.get("part").asText()).isEqualTo("duty");
        assertThat(warning.get("answer").asText()).isEqualTo("The working with “3” left out");
    }

    @Test
    void theMatchesOfANetworkAreCountedWithWhereTheyFail() throws IOException {
        String course = SCHOOL.course();
        Homework homework = SCHOOL.assign(
                course,
                SCHOOL.publish(
                        course,
                        source("four-streams")
                                .replaceAll("(?s)tests:.*", "")
                                .replaceAll(", vary: (\\{[^}]*}|\\[[^]]*])", "")),
                "'sameNumbers': true");

        simulate(0, course, "--students 6 --mistake temperature-cross=0.5 --noise 0 --absent 0 --put-right 1");

        JsonNode matches = report(course, homework).at("/networks/0/matches");
        assertThat(matches.valueStream()
                        .filter(match -> match.get("students").asInt() == 6)
                        .map(match -> match.path("hot").asText("heater") + " "
                                + match.path("cold").asText("cooler")))
                .contains("H1 C1", "H2 C2", "H2 C1", "H1 C2", "heater C2", "H1 cooler");
        assertThat(matches.findValuesAsText("id")).contains("temperature-cross");
        assertThat(matches.valueStream()
                        .mapToInt(match -> match.get("failed").asInt())
                        .sum())
                .isGreaterThanOrEqualTo(3);
        assertThat(ranking(course)).singleElement().asString().matches(" +3 +3  temperature-cross");
    }

    @Test
    void theSeedDecidesWhoMakesWhichMistake() {
        Habits habits = new Habits(Map.of(Mistake.UNIT_SCALE, 0.25), List.of(), 0, 1, 0.1);

        assertThat(Pupil.classOf(40, 5, habits))
                .isEqualTo(Pupil.classOf(40, 5, habits))
                .isNotEqualTo(Pupil.classOf(40, 6, habits));
    }

    @Test
    void aFaultyOptionIsNamedBeforeAnyoneIsEnrolled() {
        String course = SCHOOL.course();
        SCHOOL.assign(course, SCHOOL.publish(course, School.HEATER), "");

        Map.of(
                        "--mistake arithmetic-meen=0.3", "Did you mean “arithmetic-mean”?",
                        "--mistake unit-scale=30", "--mistake: “30” must be a share from 0 to 1",
                        "--unnamed area=0.1:duty", "no exercise of the assignment has a part “area”",
                        "--unnamed duty=0.1:cp", "is a power per degree",
                        "--students 0", "--students: must be from 1",
                        "--assignment none", "--assignment must name")
                .forEach((options, cause) ->
                        assertThat(simulate(1, course, options)).contains(cause));
        assertThat(SCHOOL.administrator.get(course + "/members").ok().get("members"))
                .hasSize(1);
    }
}
