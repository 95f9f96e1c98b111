package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.pinchlab.internal.app.simulation.Habits;
import org.pinchlab.internal.app.simulation.Paper;
import org.pinchlab.internal.app.simulation.Pupil;
import org.pinchlab.internal.app.simulation.Unnamed;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.classroom.CourseOperations;
import org.pinchlab.internal.classroom.StudyOperations;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.classroom.course.SimulatedStudents;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.sheet.Sheet;
import org.pinchlab.internal.classroom.submission.Submission;
import org.pinchlab.internal.classroom.submission.Uncounted;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.NumberFormat;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The demo's simulated class. It works once, on one thread of its own after the server is ready, and its submissions are dated
 * over the weeks before. A class that a stop has cut short is erased at the next start, and begins again.
 */
final class DemoClass implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DemoClass.class);
    private static final int STUDENTS = 40;
    private static final long SEED = 1;
    private static final Duration PER_EXERCISE = Duration.ofDays(3);
    private static final Duration QUIET = Duration.ofSeconds(1);
    private static final int LONGEST_PAUSE_MINUTES = 40;

    /** The share of the class that sleeps on a mistake before putting it right. */
    private static final double SLOW = 0.4;

    private final Bus bus;
    private final Database database;
    private final Thread thread = new Thread(this::run, "demo-class");
    private final Instant now = Instant.now();
    private volatile boolean closing;
    private volatile Instant quietFrom = now;

    DemoClass(Bus bus, Database database) {
        this.bus = bus;
        this.database = database;
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        try {
            database.read(DemoCourse::awaitingSimulation).await().ifPresent(this::play);
        } catch (RuntimeException e) {
            LOG.warn("The demo's simulated class has stopped: {}", e.toString());
        }
        if (!closing) {
            database.write(DemoCourse::endSimulation).await();
        }
    }

    private void play(DemoCourse.Setting setting) {
        bus.listen(Uncounted.GRADED, graded -> {
                    if (!graded.assignment().equals(setting.assignment().id())) {
                        quietFrom = Instant.now().plus(QUIET);
                    }
                })
                .await();
        // In a cluster the graders may start later.
        while (!closing
                && bus.request(GradingVerticle.READY, new Ping())
                                .otherwiseEmpty()
                                .await()
                        == null) {
            LockSupport.parkNanos(QUIET.toNanos());
        }
        bus.request(CourseOperations.ERASE_SIMULATED, setting.course()).await();
        List<Paper> papers = new ArrayList<>();
        List<Unnamed> unnamed = new ArrayList<>();
        for (String line : IncludedExercises.demoClass()) {
            String[] fields = line.split(" ", 2);
            String source = setting.sources().get(fields[0]);
            if (source != null) {
                papers.add(new Paper(fields[0], source));
                Stream.of(fields).skip(1).map(Unnamed::parse).forEach(unnamed::add);
            }
        }
        unnamed.forEach(wrong -> Paper.prepare(papers, wrong));
        Habits habits =
                new Habits(Map.of(), unnamed, Habits.NOISE, Habits.PUT_RIGHT, Habits.ABSENT).withUsualMistakes(papers);
        List<Pupil> pupils = Pupil.classOf(STUDENTS, SEED, habits);
        List<SimulatedStudents.Student> students = bus.request(
                        CourseOperations.SIMULATE, new SimulatedStudents.Request(setting.assignment(), STUDENTS))
                .await()
                .students();
        for (int sheet = 0; sheet < papers.size(); sheet++) {
            Instant opening = now.minus(PER_EXERCISE.multipliedBy(papers.size() - sheet + 1L));
            for (int i = 0; i < STUDENTS && !closing; i++) {
                giveWay();
                work(
                        students.get(i),
                        pupils.get(i),
                        papers.get(sheet),
                        habits,
                        setting.assignment().id(),
                        opening);
            }
        }
    }

    /** Others' submissions, such as those of a load test, have the machine to themselves. */
    private void giveWay() {
        while (!closing && Instant.now().isBefore(quietFrom)) {
            LockSupport.parkNanos(QUIET.toNanos() / 10);
        }
    }

    private void work(
            SimulatedStudents.Student student,
            Pupil pupil,
            Paper paper,
            Habits habits,
            String assignment,
            Instant opening) {
        Task.Ref task = new Task.Ref(student.user(), assignment, paper.id(), null);
        Random random = new Random(pupil.seed() + paper.id().hashCode());
        // More of the class starts late than early.
        Instant time = opening.plusSeconds((long) (PER_EXERCISE.toSeconds() * Math.sqrt(random.nextDouble())));
        for (Paper.Try each :
                paper.tries(pupil, requireNonNull(student.variants().get(paper.id())), habits)) {
            if (each.hint() != null) {
                bus.request(StudyOperations.HINTS, new Sheet.HintRequest(task, each.hint(), 1))
                        .await();
            }
            time = time.plus(Duration.ofMinutes(1 + random.nextInt(LONGEST_PAUSE_MINUTES)));
            if (each.planted().isEmpty() && random.nextDouble() < SLOW) {
                time = time.plusSeconds(random.nextLong(PER_EXERCISE.toSeconds() * 3 / 4));
            }
            bus.request(
                            StudyOperations.SUBMIT,
                            new Submission.Request(
                                    task,
                                    Answers.ofTexts(each.answers(), NumberFormat.DECIMAL_POINT),
                                    null,
                                    Stored.micros(time)))
                    .await();
        }
    }

    @Override
    public void close() {
        closing = true;
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
