package org.pinchlab.internal.classroom.library;

import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.grading.author.FileFault;
import org.pinchlab.internal.quantities.Words;

/** The pictures that exercises show. A name holds a hash of the content, so it can be neither guessed nor reused. */
public final class UploadedFigures {
    /** The content is in Base64, as it crosses the bus. */
    public record Upload(String course, String name, String content) {}

    public record Named(String name) {}

    public record Content(String base64) {}

    private static final Pattern REFERENCE = Pattern.compile("]\\(figures/([^()\\s]{1,200})");
    private static final int MOST = 500;

    private UploadedFigures() {}

    public static Named store(Handle handle, Upload upload) {
        handle.execute(
                "INSERT INTO figure (name, course_id, content) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                upload.name,
                upload.course,
                Base64.getDecoder().decode(upload.content));
        if (Sql.number(handle, "SELECT COUNT(*) FROM figure WHERE course_id = ?", upload.course) > MOST) {
            throw Refusals.conflict("A course can have at most " + MOST + " figures.");
        }
        return new Named(upload.name);
    }

    public static Content get(Handle handle, Lookup figure) {
        return handle.select(
                        "SELECT content FROM figure JOIN membership USING (course_id) WHERE name = ? AND account_id = ? LIMIT 1",
                        figure.id(),
                        figure.user().id())
                .mapTo(byte[].class)
                .findOne()
                .map(content -> new Content(Base64.getEncoder().encodeToString(content)))
                .orElseThrow(() ->
                        Refusals.notFound("There is no figure " + Words.quote(figure.id()) + " in your courses."));
    }

    /** An exercise that is copied from another of its author's courses brings its figures along. */
    static void adopt(Handle handle, Lookup.Within exercise, String source) {
        REFERENCE
                .matcher(source)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .limit(MOST)
                .forEach(name -> handle.execute(
                        """
                INSERT INTO figure (name, course_id, content)
                SELECT name, ?, content FROM figure JOIN membership USING (course_id)
                WHERE name = ? AND account_id = ? AND role <> 'student' AND course_id <> ? LIMIT 1
                ON CONFLICT DO NOTHING
                """, exercise.parent(), name, exercise.user().id(), exercise.parent()));
    }

    static List<FileFault> missing(Handle handle, String course, String source) {
        Set<String> known = handle.select("SELECT name FROM figure WHERE course_id = ?", course)
                .mapTo(String.class)
                .set();
        return REFERENCE
                .matcher(source)
                .results()
                .filter(match -> !known.contains(match.group(1)))
                .limit(10)
                .map(match -> new FileFault(
                        (int) source.substring(0, match.end()).lines().count(),
                        "",
                        "the course has no figure " + Words.quote(match.group(1)) + ". Upload it first"))
                .toList();
    }
}
