package org.pinchlab.internal.analytics;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** The names of a course's students. */
public final class ClassList {
    private ClassList() {}

    /** By id, in the order of the names. */
    public static Map<String, String> of(Handle handle, String course) {
        Map<String, String> names = new LinkedHashMap<>();
        handle.select(
                        "SELECT id, name FROM membership JOIN account ON id = account_id WHERE course_id = ? AND role = 'student' ORDER BY LOWER(name), email",
                        course)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(student -> names.put(student.getKey(), student.getValue()));
        return names;
    }
}
