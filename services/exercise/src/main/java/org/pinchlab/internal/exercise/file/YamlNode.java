package org.pinchlab.internal.exercise.file;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Words;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** A place in a YAML file, which knows its line and path for errors. Scalars stay text, so {@code no} and {@code 1.10} survive. */
final class YamlNode {
    private static final int MAX_DEPTH = 16;

    private final String path;
    private final int line;
    private @Nullable String text;
    private @Nullable List<YamlNode> items;
    private @Nullable Map<String, YamlNode> entries;

    private YamlNode(String path, int line) {
        this.path = path;
        this.line = line;
    }

    static YamlNode parse(String yaml) {
        try {
            Iterator<Event> events =
                    new Parse(LoadSettings.builder().build()).parseString(yaml).iterator();
            events.next();
            if (events.next().getEventId() == Event.ID.StreamEnd) {
                throw new InvalidInputException("line 1", "the file is empty");
            }
            YamlNode root = read(events.next(), events, "", 0);
            events.next();
            Event after = events.next();
            if (after.getEventId() != Event.ID.StreamEnd) {
                throw new InvalidInputException(
                        "line " + lineOf(after.getStartMark()),
                        "a file holds one exercise, but a second document starts here");
            }
            return root;
        } catch (MarkedYamlEngineException e) {
            throw new InvalidInputException(
                    "line " + lineOf(e.getProblemMark()),
                    "this is not valid YAML: " + e.getProblem()
                            + ". Text that holds “: ” or starts with “{” needs quotes");
        } catch (YamlEngineException e) {
            throw new InvalidInputException("", "this is not valid YAML: " + e.getMessage());
        }
    }

    private static YamlNode read(Event event, Iterator<Event> events, String path, int depth) {
        YamlNode node = new YamlNode(path, lineOf(event.getStartMark()));
        if (depth > MAX_DEPTH) {
            throw node.error("is nested more than " + MAX_DEPTH + " levels deep");
        }
        switch (event.getEventId()) {
            case Scalar -> node.text = ((ScalarEvent) event).getValue();
            case SequenceStart -> {
                node.items = new ArrayList<>();
                for (Event next = events.next(); next.getEventId() != Event.ID.SequenceEnd; next = events.next()) {
                    node.items.add(read(next, events, path + "[" + node.items.size() + "]", depth + 1));
                }
            }
            case MappingStart -> {
                node.entries = new LinkedHashMap<>();
                for (Event next = events.next(); next.getEventId() != Event.ID.MappingEnd; next = events.next()) {
                    YamlNode name = read(next, events, path, depth + 1);
                    if (name.text == null) {
                        throw name.error("text that starts with “{” needs quotes");
                    }
                    YamlNode value =
                            read(events.next(), events, path.isEmpty() ? name.text : path + "." + name.text, depth + 1);
                    if (node.entries.put(name.text, value) != null) {
                        throw value.error("appears twice");
                    }
                }
            }
            default -> throw node.error("YAML aliases are not allowed. Write the value out");
        }
        return node;
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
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
        return "line " + line + (path.isEmpty() ? "" : ", " + path);
    }

    InvalidInputException error(@Nullable String reason) {
        return new InvalidInputException(place(), String.valueOf(reason).strip());
    }

    private void requireAtMost(int count, int limit) {
        if (count > limit) {
            throw error("has " + count + " entries, and the limit is " + limit);
        }
    }
}
