package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.app.simulation.Habits;
import org.pinchlab.internal.app.simulation.Paper;
import org.pinchlab.internal.app.simulation.Planted;
import org.pinchlab.internal.app.simulation.Pupil;
import org.pinchlab.internal.app.simulation.Unnamed;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** See docs/simulation.md. */
@Command(
        name = "simulate",
        description = "Adds simulated students to a course, and has them work an assignment over HTTP.")
final class SimulateCommand extends RemoteCommand {
    private static final int LONGEST_SECONDS = 3600;

    @Option(
            names = "--assignment",
            paramLabel = "ASSIGNMENT",
            description = "Its id or title, if the course has more than one.")
    @Nullable
    String assignment;

    @Option(names = "--students", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    int students = 30;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Decides who makes which mistake. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Option(
            names = "--mistake",
            paramLabel = "ID=RATE",
            description =
                    "A mistake of the catalogue, and the share of the class that makes it. Repeat it for more. Default: a few for each exercise.")
    List<String> mistakes = new ArrayList<>();

    @Option(
            names = "--unnamed",
            paramLabel = "PART=RATE:FORMULA",
            description =
                    "A mistake that the catalogue lacks: this share of the class gives the formula's value for that part.")
    List<String> unnamed = new ArrayList<>();

    @Option(
            names = "--noise",
            paramLabel = "RATE",
            description = "The chance of a random wrong answer in an exercise. Default: ${DEFAULT-VALUE}.")
    String noise = String.valueOf(Habits.NOISE);

    @Option(
            names = "--put-right",
            paramLabel = "RATE",
            description = "The chance of ending with full marks after a mistake. Default: ${DEFAULT-VALUE}.")
    String putRight = String.valueOf(Habits.PUT_RIGHT);

    @Option(
            names = "--absent",
            paramLabel = "RATE",
            description = "The share that never begins. Default: ${DEFAULT-VALUE}.")
    String absent = String.valueOf(Habits.ABSENT);

    @Option(
            names = "--connections",
            paramLabel = "N",
            description = "How many students work at once. Default: ${DEFAULT-VALUE}.")
    int connections = 4;

    @Option(
            names = "--over",
            paramLabel = "SECONDS",
            description = "Spreads the students over this time, to be watched live.")
    int over;

    @Option(
            names = "--erase",
            description = "Erases the course's simulated students and their work, and does nothing else.")
    boolean erase;

    @Override
    public Integer call() {
        within("--students", students, 1, Members.MOST - 1);
        within("--connections", connections, 1, ApiClient.MOST_CONNECTIONS);
        within("--over", over, 0, LONGEST_SECONDS);
        Habits asked = new Habits(
                rates(),
                unnamed.stream().map(Unnamed::parse).toList(),
                Habits.share("--noise", noise),
                Habits.share("--put-right", putRight),
                Habits.share("--absent", absent));
        withCourse(List.of("instructor"), course -> {
            if (erase) {
                out().println("Erased " + course.eraseSimulated() + " simulated students.");
            } else {
                simulate(RemoteClass.choose(course, assignment), asked);
            }
        });
        return 0;
    }

    private Map<Mistake, Double> rates() {
        Map<Mistake, Double> rates = new LinkedHashMap<>();
        for (String text : mistakes) {
            String[] sides = text.split("=", 2);
            if (sides.length < 2) {
                throw new InvalidInputException(
                        "--mistake", Words.quote(text) + " must be ID=RATE, such as arithmetic-mean=0.3");
            }
            double rate = Habits.share("--mistake", sides[1]);
            try {
                rates.put(EnumNames.parse(Mistake.class, sides[0].strip()), rate);
            } catch (InvalidInputException e) {
                throw new InvalidInputException("--mistake", e.reason().strip() + " The ids are in docs/mistakes.md");
            }
        }
        return rates;
    }

    private void simulate(RemoteClass remote, Habits asked) {
        List<Paper> papers = remote.papers();
        asked.unnamed().forEach(wrong -> Paper.prepare(papers, wrong));
        Habits habits = asked.mistakes().isEmpty() ? asked.withUsualMistakes(papers) : asked;
        List<Pupil> pupils = Pupil.classOf(students, seed, habits);
        List<RemoteClass.Seat> seats = remote.enrol(students);
        Planted planted = new Planted(pupils, habits);
        ProgressBar bar = new ProgressBar(
                requireNonNull(spec).commandLine().getErr(), students, "students", ProgressBar.onTerminal());
        ExecutorService pool = Executors.newFixedThreadPool(connections);
        try {
            IntStream.range(0, students)
                    .mapToObj(i -> CompletableFuture.runAsync(
                            () -> {
                                papers.forEach(
                                        paper -> remote.play(seats.get(i), pupils.get(i), paper, habits, planted));
                                bar.advance();
                            },
                            CompletableFuture.delayedExecutor(
                                    1000L * over * i / students, TimeUnit.MILLISECONDS, pool)))
                    .toList()
                    .forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
        planted.report().forEach(out()::println);
    }
}
