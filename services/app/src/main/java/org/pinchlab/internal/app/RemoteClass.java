package org.pinchlab.internal.app;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.app.simulation.Habits;
import org.pinchlab.internal.app.simulation.Paper;
import org.pinchlab.internal.app.simulation.Planted;
import org.pinchlab.internal.app.simulation.Pupil;
import org.pinchlab.internal.classroom.course.SimulatedStudents;

/** Simulated students who work on an assignment over HTTP. See docs/insights-api.md. */
record RemoteClass(RemoteCourse course, String assignment) {
    /** {@code variants} is by exercise. */
    record Seat(ApiClient api, JsonNode variants) {}

    /** By its id or its title, which may be left out where there is only one. */
    static RemoteClass choose(RemoteCourse course, @Nullable String wanted) {
        List<JsonNode> all = course.api()
                .get("/courses")
                .path("courses")
                .valueStream()
                .filter(each -> each.path("id").asText().equals(course.id()))
                .flatMap(each -> each.path("assignments").valueStream())
                .toList();
        if (all.isEmpty()) {
            throw new ApiClient.Failure("the course has no assignment yet");
        }
        return new RemoteClass(
                course, RemoteCourse.named(all, wanted, "--assignment must name one of the course's assignments: "));
    }

    List<Paper> papers() {
        return course.api()
                .get(path())
                .path("exercises")
                .valueStream()
                .map(exercise -> {
                    String id = exercise.path("id").asText();
                    return new Paper(
                            id, course.source(id, exercise.path("version").asInt()));
                })
                .toList();
    }

    List<Seat> enrol(int count) {
        List<Seat> seats = new ArrayList<>();
        for (int left = count; left > 0; left -= SimulatedStudents.MOST_AT_ONCE) {
            course.api()
                    .post(
                            path() + "/simulated-students",
                            Map.of("count", Math.min(left, SimulatedStudents.MOST_AT_ONCE)))
                    .path("students")
                    .forEach(student -> seats.add(
                            new Seat(course.api().as(student.path("token").asText()), student.path("variants"))));
        }
        return seats;
    }

    void play(Seat seat, Pupil pupil, Paper paper, Habits habits, Planted planted) {
        String task = path() + "/exercises/" + RemoteCourse.encoded(paper.id());
        List<Paper.Try> tries =
                paper.tries(pupil, seat.variants.path(paper.id()).asLong(), habits);
        try {
            if (!tries.isEmpty()) {
                seat.api.bytes(HttpMethod.GET, task, Buffer.buffer());
            }
            for (Paper.Try each : tries) {
                if (each.hint() != null) {
                    seat.api.post(task + "/hints", Map.of("part", each.hint(), "count", 1));
                }
                seat.api.post(task + "/submissions", Map.of("answers", each.answers()));
                planted.accepted(pupil, each);
            }
        } catch (ApiClient.Refusal refusal) {
            if (refusal.status != 403) {
                throw refusal;
            }
            planted.refused();
        }
    }

    private String path() {
        return "/assignments/" + RemoteCourse.encoded(assignment);
    }
}
