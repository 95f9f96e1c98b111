package org.pinchlab.internal.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.pinchlab.internal.classroom.AssignmentOperations;
import org.pinchlab.internal.classroom.CourseOperations;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.StudyOperations;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.account.Identity;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.course.Enrolment;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.course.SimulatedStudents;
import org.pinchlab.internal.classroom.db.PostgresDatabase;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.classroom.db.Storage;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.library.Exercises;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.classroom.regrade.Regrades;
import org.pinchlab.internal.classroom.submission.Submission;
import org.pinchlab.internal.classroom.submission.Uncounted;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.testbed.DatabaseKind;

/** Whatever happens to a course, and in whatever order, its counts equal a recount. */
class RecountPropertyTest {
    private static final String FIRST = """
            format: 1
            title: A heater
            text: Warm it.
            givens: {cp: 4 kW/K, rise: 50 K, hours: 2 h, flow: 3 kg/s}
            steps: {duty: cp * rise, energy: duty * hours, other: 2 * flow}
            parts:
              duty: {ask: Duty?, unit: kW, mistakes: {tripled: {formula: 3 * duty, message: Too much.}}}
              energy: {ask: Energy?, unit: kWh}
              other: {ask: And?}
            """;

    /** It swaps right and wrong, and which answers to the last part can be read. */
    private static final String SECOND =
            FIRST.replace("cp * rise", "1000 * cp * rise").replace("2 * flow", "2 * hours");

    private static final List<Map<String, String>> SHEETS = List.of(
            Map.of("duty", "200", "energy", "400", "other", "6 kg/s"),
            Map.of("duty", "200"),
            Map.of("duty", "-200", "energy", "-400"),
            Map.of("duty", "200000", "energy", "-400000"),
            Map.of("duty", "600"),
            Map.of("duty", "271"),
            Map.of("duty", "345", "energy", "17"),
            Map.of("duty", "-200", "energy", "much"),
            Map.of("duty", "-200", "energy", "400"),
            Map.of("energy", "0.4"),
            Map.of("other", "4 h"),
            Map.of("other", "-4 h"),
            Map.of("other", "-6 kg/s"));

    private static final int STUDENTS = 3;

    enum Kind {
        SUBMIT,
        SUBMIT_AT_ONCE,
        PRACTISE,
        RESTART,
        COUNT_WITH,
        LOSE_EVENTS,
        REPEAT_EVENT,
        REGRADE,
        ERASE,
        REMOVE,
        CHANGE_ROLE,
        COMPARE
    }

    record Action(Kind kind, int student, int exercise, int choice) {}

    private static final AtomicInteger COURSES = new AtomicInteger();
    private static final Map<DatabaseKind, Storage> STORAGES = new EnumMap<>(DatabaseKind.class);

    private Rig rig;
    private Storage storage;

    private final List<User> students = new ArrayList<>();
    private final Set<Integer> away = new HashSet<>();
    private final List<String> regrades = new ArrayList<>();
    private String course;
    private User teacher;
    private long time;

    @BeforeContainer
    static void start() throws IOException {
        Path file = Files.createTempDirectory(Path.of("target"), "recount").resolve("pinchlab.db");
        for (DatabaseKind kind : DatabaseKind.values()) {
            STORAGES.put(kind, kind.create(file, SqliteFile::new, PostgresDatabase::new));
        }
    }

    @AfterProperty
    void stop() {
        rig.close();
    }

    @Provide
    Arbitrary<List<Action>> histories() {
        Arbitrary<Kind> kinds = Arbitraries.frequencyOf(
                Tuple.of(1, Arbitraries.of(Kind.class)), Tuple.of(1, Arbitraries.just(Kind.SUBMIT)));
        return Combinators.combine(kinds, upTo(STUDENTS), upTo(2), upTo(SHEETS.size()))
                .as(Action::new)
                .list()
                .ofSize(50);
    }

    private static Arbitrary<Integer> upTo(int count) {
        return Arbitraries.of(IntStream.range(0, count).boxed().toList());
    }

    @Property(tries = 20, seed = "6", shrinking = ShrinkingMode.OFF)
    void countsEqualARecountOnSqlite(@ForAll("histories") List<Action> history) {
        countsEqualARecount(DatabaseKind.SQLITE, history);
    }

    @Property(tries = 6, seed = "7", shrinking = ShrinkingMode.OFF)
    void countsEqualARecountOnPostgresql(@ForAll("histories") List<Action> history) {
        countsEqualARecount(DatabaseKind.POSTGRESQL, history);
    }

    private void countsEqualARecount(DatabaseKind kind, List<Action> history) {
        if (rig == null) {
            storage = STORAGES.get(kind);
            rig = new Rig(storage);
        }
        makeCourse();
        history.forEach(this::act);
        compare();

        // What no recount above covers, such as the answers kept for clusters, must not depend on how it was counted.
        List<Map<String, Object>> tallied = tallies();
        rig.database
                .write(handle -> {
                    Uncounted.course(handle, course);
                    return Done.YES;
                })
                .await();
        compare();
        assertThat(tallies()).isEqualTo(tallied);
    }

    private void makeCourse() {
        course = "c" + COURSES.incrementAndGet();
        students.clear();
        away.clear();
        regrades.clear();
        time = Stored.micros(Instant.now().minus(Duration.ofDays(30)));
        rig.countWith(1);
        rig.database
                .write(handle -> {
                    teacher = Administration.user(handle, new Identity(course, "Teacher").create(handle, Rank.TEACHER));
                    handle.execute("INSERT INTO course (id, title) VALUES (?, 'Heat')", course);
                    handle.execute(
                            "INSERT INTO membership (account_id, course_id, role) VALUES (?, ?, 'instructor')",
                            teacher.id(),
                            course);
                    handle.execute(
                            "INSERT INTO assignment (id, course_id, title, secret, position) VALUES (?, ?, 'Homework', 's', 0)",
                            course,
                            course);
                    for (String exercise : List.of(exercise(0), exercise(1))) {
                        Exercises.insert(handle, exercise, course, exercise, "A heater", true);
                        Stream.of(FIRST, SECOND)
                                .forEach(source -> Versions.add(
                                        handle, exercise, ExerciseVersion.of(source), "A heater", null, ""));
                        handle.execute(
                                "INSERT INTO assignment_exercise (assignment_id, exercise_id, version) VALUES (?, ?, 1)",
                                course,
                                exercise);
                    }
                    return Done.YES;
                })
                .await();
        students.addAll(enrol(STUDENTS));
    }

    private List<User> enrol(int count) {
        return rig
                .ask(CourseOperations.SIMULATE, new SimulatedStudents.Request(new Lookup(teacher, course), count))
                .students()
                .stream()
                .map(SimulatedStudents.Student::user)
                .toList();
    }

    private String exercise(int index) {
        return course + "-" + index;
    }

    private void act(Action action) {
        User student = students.get(action.student);
        Lookup.Within member = new Lookup.Within(teacher, course, student.id());
        if (away.remove(action.student)) {
            Enrolment.Person person = new Enrolment.Person(
                    null, student.email(), student.name(), null, null, null, null, null, null, null, null);
            rig.ask(CourseOperations.ENROL, new Enrolment.Request(teacher, course, List.of(person), List.of()));
        }
        switch (action.kind) {
            case SUBMIT -> submit(action, course).await();
            // The same answers, so that the order in which they are stored does not matter.
            case SUBMIT_AT_ONCE ->
                Future.all(submit(action, course), submit(action, course), submit(action, course))
                        .await();
            case PRACTISE -> submit(action, null).await();
            case RESTART -> {
                rig.close();
                rig = new Rig(storage);
                rig.countWith(1);
            }
            case COUNT_WITH -> rig.countWith(action.choice % 3);
            case LOSE_EVENTS -> rig.losingEvents = !rig.losingEvents;
            case REPEAT_EVENT ->
                IntStream.range(0, 3)
                        .forEach(each -> rig.bus.publish(
                                Uncounted.GRADED, new Uncounted.Graded(course, exercise(action.exercise))));
            case REGRADE -> regrade(action);
            case ERASE -> {
                rig.ask(CourseOperations.ERASE, member);
                students.set(action.student, enrol(1).get(0));
            }
            case REMOVE -> {
                rig.ask(CourseOperations.REMOVE, member);
                away.add(action.student);
            }
            case CHANGE_ROLE ->
                rig.ask(
                        CourseOperations.CHANGE_ROLE,
                        new Members.RoleChange(member, action.choice % 3 == 0 ? Role.ASSISTANT : Role.STUDENT));
            case COMPARE -> compare();
        }
    }

    private Future<Submission> submit(Action action, String assignment) {
        time += Duration.ofMinutes(25).toNanos() / 1000;
        Task.Ref task = new Task.Ref(
                students.get(action.student), assignment, exercise(action.exercise), assignment == null ? 1L : null);
        return rig.bus.request(
                StudyOperations.SUBMIT,
                new Submission.Request(
                        task, Answers.ofTexts(SHEETS.get(action.choice), NumberFormat.DECIMAL_POINT), null, time));
    }

    /** It is left to be applied while the history goes on. */
    private void regrade(Action action) {
        finishRegrades();
        Lookup.Within exercise = new Lookup.Within(teacher, course, exercise(action.exercise));
        String id = rig.ask(
                        AssignmentOperations.START_REGRADE,
                        new Regrades.Start(exercise, 1 + action.choice % 2, Regrades.Givens.AS_SEEN))
                .id();
        await(id, Regrades.State.READY);
        rig.ask(AssignmentOperations.APPLY_REGRADE, new Regrades.Apply(new Lookup(teacher, id), "A reason."));
        regrades.add(id);
    }

    private void finishRegrades() {
        regrades.forEach(id -> await(id, Regrades.State.APPLIED));
        regrades.clear();
    }

    private void await(String regrade, Regrades.State state) {
        Instant end = Instant.now().plusSeconds(60);
        while (rig.ask(AssignmentOperations.REGRADE, new Lookup(teacher, regrade))
                        .state()
                != state) {
            assertThat(Instant.now()).isBefore(end);
        }
    }

    private void compare() {
        finishRegrades();
        if (!rig.isCounting()) {
            rig.countWith(1);
        }
        assertThat(Recount.served(rig, new Scope(course, null, null)))
                .containsExactlyElementsOf(
                        rig.database.read(handle -> Recount.of(handle, course)).await());
    }

    private List<Map<String, Object>> tallies() {
        return rig.database
                .read(handle -> Stream.of("tally", "tallied_mistake", "tallied_hour")
                        .flatMap(table -> handle
                                .select("SELECT * FROM " + table + " WHERE course_id = ? ORDER BY 1, 2, 3, 4", course)
                                .mapToMap()
                                .list()
                                .stream())
                        .toList())
                .await();
    }
}
