package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.gateway.request.AnswerRequests;
import org.pinchlab.internal.gateway.request.JsonBody;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.NumberFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "grade", description = "Marks a set of answers, with no server.")
final class GradeCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "EXERCISE_FILE", description = "The exercise.")
    Path exerciseFile = Path.of("");

    @Parameters(index = "1", paramLabel = "ANSWERS_JSON", description = "A file with the practice route's request.")
    Path answersFile = Path.of("");

    @Option(names = "--json", description = "Prints the practice route's reply.")
    boolean json;

    private record Request(long variant, Answers answers) {}

    @Override
    public Integer call() {
        Engines engines = new LocalEngines();
        Request request = TextFiles.read(answersFile, text -> {
            JsonFields body = JsonBody.parse(text.getBytes(UTF_8));
            return new Request(AnswerRequests.variant(body), AnswerRequests.answers(body, NumberFormat.UNKNOWN));
        });
        AnswerKey key = TextFiles.read(
                exerciseFile, text -> AnswerKey.of(MarkScheme.of(ExerciseFile.parse(text)), request.variant, engines));
        Grade grade = Marker.mark(key, request.answers, engines);
        if (json) {
            out().println(Json.write(grade));
            return 0;
        }
        key.exercise()
                .parts()
                .forEach(part -> print(part, requireNonNull(grade.parts().get(part.id()))));
        out().println("Score: " + Figures.of(100 * grade.score(), 3) + "%");
        return 0;
    }

    private void print(Part part, Grade.PartGrade grade) {
        out().println("(%s) %s: %s%s"
                .formatted(
                        part.label(),
                        part.id(),
                        EnumNames.of(grade.verdict()),
                        grade.reading() == null ? "" : ", read as " + grade.reading()));
        if (grade.table() != null
                || grade.curve() != null
                || grade.verdict() == Verdict.INVALID
                || grade.verdict() == Verdict.PARTIAL
                || grade.verdict() == Verdict.FOLLOW_THROUGH) {
            out().println("    " + grade.message());
        }
        grade.mistakes().forEach(mistake -> out().println("    " + mistake.id() + ": " + mistake.message()));
        if (grade.design() != null) {
            grade.design().findings().forEach(finding -> out().println("    " + finding.message()));
        }
        if (grade.possibleMistakes() != null) {
            grade.possibleMistakes()
                    .forEach(mistake -> out().println("    possibly " + mistake.id() + ": " + mistake.message()));
        }
    }
}
