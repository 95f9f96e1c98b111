package org.pinchlab.internal.analytics.items;

import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.analytics.ClassList;
import org.pinchlab.internal.analytics.Scope;
import org.pinchlab.internal.analytics.cluster.Answer;
import org.pinchlab.internal.analytics.cluster.Cluster;
import org.pinchlab.internal.analytics.cluster.Clustering;
import org.pinchlab.internal.analytics.mistakes.Description;
import org.pinchlab.internal.analytics.tally.Strays;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.grading.relation.Relations;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.Words;

/** How a class has done on one exercise of an assignment. {@code finished} counts those with full marks. */
public record ExerciseReport(
        String assignment,
        String exercise,
        String title,
        int begun,
        int finished,
        List<KeyWarning> warnings,
        List<Cluster> clusters,
        List<Item> items,
        List<MatchMap> networks) {
    /** The scope names both. */
    public static Future<ExerciseReport> of(Database database, Bus bus, Scope scope) {
        record Assigned(Scope.Place place, ExerciseVersion version) {}
        return database.survey(handle -> {
                    Scope.Place place = scope.places(handle).get(0);
                    return new Assigned(place, Versions.byNumber(handle, place.exercise(), place.version()));
                })
                .compose(assigned -> {
                    Future<GradingVerticle.Presentation> shown =
                            bus.request(GradingVerticle.PRESENT, new GradingVerticle.Variant(assigned.version, 0));
                    Future<Relations> relations = bus.request(GradingVerticle.RELATIONS, assigned.version);
                    return Future.all(shown, relations)
                            .compose(both -> database.survey(handle -> of(
                                    handle,
                                    scope,
                                    assigned.place,
                                    shown.result().problem(),
                                    relations.result())));
                });
    }

    private static ExerciseReport of(
            Handle handle, Scope scope, Scope.Place place, Problem problem, Relations relations) {
        List<Sitter> students = Sitter.all(handle, scope);
        Map<String, String> names = ClassList.of(handle, scope.course());
        Map<String, List<Response>> byPart = Response.byPart(students);
        HardVariants variants = new HardVariants(students);
        ExerciseReport report = new ExerciseReport(
                place.assignment(),
                place.exercise(),
                place.exerciseTitle(),
                students.size(),
                (int) students.stream().filter(student -> student.best() >= 1).count(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        for (Problem.PartView part : problem.parts()) {
            List<Response> responses = byPart.getOrDefault(part.id(), List.of());
            report.items.add(Item.of(part, responses, variants));
            Map<String, String> firstAnswers = namedFirstAnswers(
                    part, responses, id -> Description.title(handle, scope.course(), place.exercise(), id));
            Relations.OfPart numbers = relations.parts().get(part.id());
            if (numbers != null) {
                for (Clustering.Group group :
                        Clustering.of(strays(part.id(), students, relations.layout()), numbers.relations())) {
                    Cluster cluster = Cluster.of(part, numbers, group, names);
                    report.clusters.add(cluster);
                    group.answers().stream()
                            .filter(answer -> answer.firstTry() && group.isWorked())
                            .forEach(answer -> firstAnswers.put(answer.student(), cluster.relation()));
                }
            }
            if (part.design() != null) {
                report.networks.add(MatchMap.of(part, problem, responses));
            } else if (hasAuthorsKey(part)) {
                KeyWarning.of(part, responses, firstAnswers).ifPresent(report.warnings::add);
            }
        }
        report.clusters.sort(
                Comparator.comparingInt(cluster -> -cluster.students().size()));
        return report;
    }

    /** That of a problem table or a curve comes from the engines alone. */
    private static boolean hasAuthorsKey(Problem.PartView part) {
        return part.curve() == null && (part.table() == null || part.table().corner() != null);
    }

    /** By student, the wrong choice that they first made, or else the mistake. */
    private static Map<String, String> namedFirstAnswers(
            Problem.PartView part, List<Response> responses, UnaryOperator<String> titles) {
        Map<String, String> words = new HashMap<>();
        Map<String, String> byStudent = new HashMap<>();
        Stream.ofNullable(part.choices())
                .flatMap(List::stream)
                .forEach(choice -> words.put(choice.id(), "The choice " + Words.title(choice.text())));
        for (Response response : responses) {
            String given = part.choices() == null
                    ? response.tally().firstMistake()
                    : response.tally().firstReading();
            if (given != null) {
                byStudent.put(
                        response.student().id(),
                        words.computeIfAbsent(
                                given, id -> "The answer that is marked as " + Words.title(titles.apply(id))));
            }
        }
        return byStudent;
    }

    private static List<Answer> strays(String part, List<Sitter> students, String layout) {
        List<Answer> answers = new ArrayList<>();
        for (Sitter student : students) {
            Strays strays = student.strays();
            if (strays != null) {
                for (Strays.Stray stray : strays.answers()) {
                    if (stray.wrong().part().equals(part)) {
                        answers.add(new Answer(
                                student.id(),
                                stray.submission(),
                                stray.firstTry(),
                                stray.wrong(),
                                strays.layout().equals(layout) ? strays.values() : null));
                    }
                }
            }
        }
        return answers;
    }
}
