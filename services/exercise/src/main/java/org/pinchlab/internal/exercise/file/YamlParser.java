package org.pinchlab.internal.exercise.file;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.file.YamlNode.Place;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds the tree from the parser's events. With no aliases and no tags, it is never larger than the text. */
final class YamlParser {
    private static final int MAX_DEPTH = 16;
    /** Of a name, in the path of an error. */
    private static final int LONGEST_NAME = 60;

    private final Iterator<Event> events;
    private int lastLine = 1;

    private YamlParser(String yaml) {
        this.events =
                new Parse(LoadSettings.builder().build()).parseString(yaml).iterator();
    }

    static YamlNode parse(SourceText source) {
        try {
            return new YamlParser(source.text()).document();
        } catch (MarkedYamlEngineException e) {
            throw YamlSyntax.explain(e, source);
        }
    }

    private YamlNode document() {
        next();
        if (next().getEventId() == Event.ID.StreamEnd) {
            throw new InvalidInputException("line 1", "the file is empty");
        }
        Event first = next();
        YamlNode root = read(first, new Place(null, "", lastLine), 0);
        next();
        if (next().getEventId() != Event.ID.StreamEnd) {
            throw new InvalidInputException(
                    "line " + lastLine, "a file holds one exercise, but a second document starts here");
        }
        return root;
    }

    private Event next() {
        try {
            Event event = events.next();
            lastLine = YamlSyntax.lineOf(event.getStartMark());
            return event;
        } catch (MarkedYamlEngineException marked) {
            throw marked;
        } catch (YamlEngineException e) {
            throw YamlSyntax.error(lastLine, "what follows cannot be read. Does a line start with “%” or “!”?");
        } catch (IllegalArgumentException escapeBeyondTheLastCharacter) {
            throw YamlSyntax.error(lastLine, YamlSyntax.BACKSLASH);
        }
    }

    private YamlNode read(Event event, Place place, int depth) {
        if (depth > MAX_DEPTH) {
            throw place.error("is nested more than " + MAX_DEPTH + " levels deep");
        }
        return switch (event.getEventId()) {
            case Scalar -> new YamlNode(place, ((ScalarEvent) event).getValue(), null, null);
            case SequenceStart -> new YamlNode(place, null, items(place, depth), null);
            case MappingStart -> new YamlNode(place, null, null, entries(place, depth));
            default -> throw place.error("YAML aliases are not allowed. Write the value out");
        };
    }

    private List<YamlNode> items(Place list, int depth) {
        List<YamlNode> items = new ArrayList<>();
        for (Event item = next(); item.getEventId() != Event.ID.SequenceEnd; item = next()) {
            items.add(read(item, new Place(list, "[" + items.size() + "]", lastLine), depth + 1));
        }
        return items;
    }

    private Map<String, YamlNode> entries(Place map, int depth) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (Event key = next(); key.getEventId() != Event.ID.MappingEnd; key = next()) {
            String name = name(key, new Place(map.parent(), map.step(), lastLine));
            Place place = new Place(
                    map, "." + (name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name), lastLine);
            if (entries.put(name, read(next(), place, depth + 1)) != null) {
                throw place.error("appears twice");
            }
        }
        return entries;
    }

    private static String name(Event key, Place place) {
        if (!(key instanceof ScalarEvent scalar)) {
            throw place.error(
                    key.getEventId() == Event.ID.Alias
                            ? "YAML aliases are not allowed. Write the name out"
                            : "text that starts with “{” needs quotes");
        }
        if (scalar.isPlain() && scalar.getValue().startsWith("\u00a0")) {
            throw place.error("is indented with non-breaking spaces, as pasted text can be. Type the spaces again");
        }
        return scalar.getValue();
    }
}
