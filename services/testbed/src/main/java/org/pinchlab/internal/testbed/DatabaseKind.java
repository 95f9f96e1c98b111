package org.pinchlab.internal.testbed;

import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** For tests that run on both. */
public enum DatabaseKind {
    SQLITE,
    POSTGRESQL;

    /** A new, empty database, which one of the two functions opens. SQLite's is in the file given. */
    public <T> T create(Path file, Function<Path, T> sqlite, BiFunction<String, @Nullable String, T> postgres) {
        return this == SQLITE
                ? sqlite.apply(file)
                : postgres.apply(Postgres.shared().newDatabase(), null);
    }
}
