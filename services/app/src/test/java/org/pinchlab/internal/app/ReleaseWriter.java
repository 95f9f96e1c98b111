package org.pinchlab.internal.app;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Json;

/** Writes the folder of a new {@link Release}. docs/development.md has the command. */
@EnabledIfSystemProperty(named = "pinchlab.release", matches = ".+")
class ReleaseWriter {
    static {
        // The stored hashes are to be what a server in service makes.
        System.clearProperty("pinchlab.argon2.kibibytes");
    }

    @RegisterExtension
    static final School SCHOOL = new School();

    private static final Path ROOT = Path.of(System.getProperty("pinchlab.root"));
    private static final String ADMINISTRATOR = "admin@example.org";
    private static final String WHOLE = "";

    /** Of a solution. Its network is only one of many, which a better designer may change. */
    private static final List<String> FIRST_NUMBERS =
            IntStream.range(0, 6).mapToObj(part -> "/answers/" + part).toList();

    /** A request whose reply is yet to be recorded. None may depend on the day on which it is sent. */
    private record Question(String email, String path, String body, List<String> pointers) {}

    private final Release release = new Release(Release.ALL.resolve(System.getProperty("pinchlab.release")));
    private final List<Question> reads = new ArrayList<>();
    private final List<Question> submissions = new ArrayList<>();

    @Test
    void write() throws IOException {
        Files.createDirectories(Release.ALL);
        Files.createDirectory(release.folder());
        copyExercises();
        save(release.drawsFile(), release.draw());

        teach();
        FullCourse full = FullCourse.at(SCHOOL);
        Stream.of("/gradebook", "/members", "/audit").forEach(page -> read(full.path() + page));
        Stream.of("/accounts", "/lti/platforms", "/lti/keys").forEach(this::read);
        reads.add(new Question(ADMINISTRATOR, "/submissions/waits", "", List.of("/answers", "/receivedAt", "/score")));
        Files.copy(SCHOOL.site.data.resolve("pinchlab.db"), release.database());
        full.place().backup(0, release.backup());
        save(release.exchangesFile(), record(full.place()));
    }

    private void copyExercises() throws IOException {
        Files.createDirectory(release.exercises());
        for (String folder : List.of("exercises", "exercises/templates", "services/grading/src/test/resources")) {
            for (Path file : Release.list(ROOT.resolve(folder))) {
                if (file.toString().endsWith(".yaml")) {
                    Files.copy(file, release.exercises().resolve(file.getFileName()));
                }
            }
        }
    }

    /** A course with every kind of answer, a correction under way, and a student who has yet to open anything. */
    private void teach() {
        String course = SCHOOL.course();
        School.Person early = SCHOOL.enrol(course, "student");
        School.Person late = SCHOOL.enrol(course, "student");
        School.Person absent = SCHOOL.enrol(course, "student");
        SCHOOL.enrol(course, "assistant");
        for (String name : List.of("four-streams", "flow-direction")) {
            String source = Release.text(release.exercises().resolve(name + ".yaml"));
            String exercise = SCHOOL.publish(course, source);
            Homework homework = SCHOOL.assign(course, exercise, "'solutions': 'released'");
            Map<String, String> right = rightAnswers(early, homework);
            hand(early, homework, Map.of(right.keySet().iterator().next(), "7,500 <b>?"));
            hand(early, homework, right);
            submissions.add(new Question(
                    early.email(), homework.task() + "/submissions", answers(right), List.of("/score", "/attempt")));

            homework.change("'solutions': 'released', 'dueAt': '2020-01-01T12:00', 'lateUntil': '2099-01-01T12:00',"
                    + " 'lateCredit': 0.5");
            hand(late, homework, right);
            hand(late, homework, rightAnswers(late, homework));
            SCHOOL.correct(course, exercise, "# A later version.\n" + source);

            for (School.Person student : List.of(early, late, absent)) {
                reads.add(new Question(student.email(), homework.task() + "/solution", "", FIRST_NUMBERS));
            }
            read(homework.path());
            read(homework.path() + "/mistakes");
            read(homework.path() + "/students/" + late.id());
            read(course + "/exercises/" + exercise);
            read(course + "/exercises/" + exercise + "/versions/1");
        }
        reads.add(0, new Question(ADMINISTRATOR, course + "/gradebook", "", List.of(WHOLE)));
        read(course + "/members");
    }

    private static Map<String, String> rightAnswers(School.Person student, Homework homework) {
        student.client().get(homework.task()).ok();
        return new TreeMap<>(student.client()
                .get(homework.task() + "/solution")
                .ok()
                .get("answers")
                .valueStream()
                .collect(Collectors.toMap(
                        key -> key.get("part").asText(), key -> key.get("value").asText())));
    }

    private void hand(School.Person student, Homework homework, Map<String, String> answers) {
        read("/submissions/"
                + student.client()
                        .post(homework.task() + "/submissions", answers(answers))
                        .id());
    }

    private static String answers(Map<String, String> answers) {
        return Json.write(Map.of("answers", answers));
    }

    private void read(String path) {
        reads.add(new Question(ADMINISTRATOR, path, "", List.of(WHOLE)));
    }

    private List<Release.Exchange> record(Place place) {
        Vertx vertx = Vertx.vertx();
        try (Server server = Site.serve(null, List.of(), place.flag())) {
            Await.until(
                    "the waiting submission",
                    () -> place.texts("SELECT id FROM waiting").isEmpty());
            Client stranger = Client.of(vertx, server.port());
            Map<String, Client> users = new HashMap<>();
            return Stream.concat(reads.stream(), submissions.stream())
                    .map(question -> {
                        Release.Exchange exchange =
                                new Release.Exchange(question.email, question.path, question.body, new TreeMap<>());
                        JsonNode reply = exchange.sendBy(users.computeIfAbsent(question.email, stranger::as));
                        question.pointers.forEach(pointer -> exchange.reply().put(pointer, reply.requiredAt(pointer)));
                        return exchange;
                    })
                    .toList();
        } finally {
            vertx.close().await();
        }
    }

    private static void save(Path file, List<?> lines) throws IOException {
        Files.write(file, lines.stream().map(Json::write).toList());
    }
}
