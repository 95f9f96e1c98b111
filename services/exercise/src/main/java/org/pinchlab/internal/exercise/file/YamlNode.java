package org.pinchlab.internal.exercise.file;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Places;
import org.pinchlab.internal.quantities.Words;

/** A place in a YAML file, which knows its line and path for errors. Scalars stay text, so {@code no} and {@code 1.10} survive. */
final class YamlNode {
    /** Deep enough for {@code parts.area.mistakes.name} and {@code tests[0].expect.area}. */
    private static final int LOCATED_DEPTH = 4;

    private final Place place;
    private final @Nullable String text;
    private final @Nullable List<YamlNode> items;
    private final @Nullable Map<String, YamlNode> entries;

    /** {@code step} is what it adds to its parent's path. Paths are put together only on demand, as they can be long. */
    record Place(@Nullable Place parent, String step, int line) {
        String path() {
            return parent == null ? "" : parent.parent == null ? step.replaceFirst("^\\.", "") : parent.path() + step;
        }

        String text() {
            return "line " + line + (parent == null ? "" : ", " + path());
        }

        InvalidInputException error(@Nullable String reason) {
            return new InvalidInputException(text(), String.valueOf(reason).strip());
        }
    }

    YamlNode(
            Place place,
            @Nullable String text,
            @Nullable List<YamlNode> items,
            @Nullable Map<String, YamlNode> entries) {
        this.place = place;
        this.text = text;
        this.items = items;
        this.entries = entries;
    }

    Places places() {
        Map<String, Integer> lines = new HashMap<>();
        addLines(lines, 1);
        return new Places(Map.copyOf(lines));
    }

    private void addLines(Map<String, Integer> lines, int depth) {
        Collection<YamlNode> children =
                entries != null ? entries.values() : items != null && depth == 2 ? items : List.of();
        for (YamlNode child : children) {
            lines.put(child.path(), child.place.line);
            if (depth < LOCATED_DEPTH) {
                child.addLines(lines, depth + 1);
            }
        }
    }

    boolean isBlank() {
        return (text != null && text.isBlank()) || (items != null && items.isEmpty());
    }

    boolean isText() {
        return text != null;
    }

    boolean isList() {
        return items != null;
    }

    String text() {
        if (text == null || text.isBlank()) {
            throw error(text == null ? "must be text or a number" : "is empty");
        }
        return text.strip();
    }

    /** As {@link #text}, where blank text means something. */
    String textOrBlank() {
        return text != null && text.isBlank() ? "" : text();
    }

    List<YamlNode> items(int limit) {
        if (items == null) {
            throw error("must be a list");
        }
        requireAtMost(items.size(), limit);
        return items;
    }

    Map<String, YamlNode> entries(int limit) {
        if (entries == null) {
            throw error("must be a set of “name: value” entries");
        }
        requireAtMost(entries.size(), limit);
        return entries;
    }

    /** Refuses any other field, since a misspelt one would otherwise be lost in silence. */
    void allowOnly(String... fields) {
        entries(Integer.MAX_VALUE).forEach((name, value) -> {
            if (!List.of(fields).contains(name)) {
                boolean cutAtComma = value.text != null && value.text.isEmpty();
                throw value.error("is not a field here. "
                        + (cutAtComma
                                ? "Between { and }, text with a comma needs quotes."
                                : Words.suggest(name, List.of(fields))));
            }
        });
    }

    YamlNode required(String field) {
        entries(Integer.MAX_VALUE);
        return optional(field).orElseThrow(() -> error("needs " + Words.quote(field)));
    }

    Optional<YamlNode> optional(String field) {
        return Optional.ofNullable(entries == null ? null : entries.get(field));
    }

    String textOr(String field, String otherwise) {
        return optional(field).map(YamlNode::text).orElse(otherwise);
    }

    List<YamlNode> itemsOf(String field, int limit) {
        return optional(field).map(list -> list.items(limit)).orElse(List.of());
    }

    Map<String, YamlNode> entriesOf(String field, int limit) {
        return optional(field).map(map -> map.entries(limit)).orElse(Map.of());
    }

    /** Reads this node's text, and puts the node's place on any error. */
    <T> T as(Function<String, T> reader) {
        String content = text();
        return check(() -> reader.apply(content));
    }

    <T> T check(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw e.field().startsWith("line ") ? e : error(e.getMessage());
        }
    }

    String place() {
        return place.text();
    }

    String path() {
        return place.path();
    }

    InvalidInputException error(@Nullable String reason) {
        return place.error(reason);
    }

    private void requireAtMost(int count, int limit) {
        if (count > limit) {
            throw error("has " + count + " entries, and the limit is " + limit);
        }
    }
}
