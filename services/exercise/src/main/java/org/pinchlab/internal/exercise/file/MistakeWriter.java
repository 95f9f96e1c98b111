package org.pinchlab.internal.exercise.file;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.OwnMistake;
import org.pinchlab.internal.exercise.formula.FormulaText;
import org.pinchlab.internal.quantities.Words;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Adds an author's mistake to an exercise's text, and leaves every other line, comments too, as it was. */
public final class MistakeWriter {
    public record Addition(String part, String formula, String title, String message) {}

    /** The new text, and the id that the mistake has in it. */
    public record Added(String source, String id) {}

    private static final int LONGEST_STEM = 34;
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\ufffe\\uffff&&[^\\t\\n\\r]]");

    private final String text;

    private MistakeWriter(String text) {
        this.text = text;
    }

    /** Refuses a text that cannot be read, before or after. */
    public static Added add(String source, Addition addition) {
        Map.of("formula", addition.formula, "title", addition.title, "message", addition.message)
                .forEach((field, words) -> {
                    if (INVISIBLE.matcher(words).find()) {
                        throw new InvalidInputException(field, "holds an invisible character. Type it again");
                    }
                });
        Exercise exercise = ExerciseFile.parseDraft(source);
        try {
            if (!(exercise.part(addition.part) instanceof NumberPart)) {
                throw new InvalidInputException("", Words.quote(addition.part) + " does not take a number");
            }
        } catch (InvalidInputException e) {
            throw e.under("part");
        }
        String name = freeName(exercise, addition.title);
        String written = new MistakeWriter(SourceText.of(source).text()).with(name, addition);
        try {
            requireNew((NumberPart) ExerciseFile.parseDraft(written).part(addition.part));
        } catch (InvalidInputException e) {
            // The line is one that the sender has never seen.
            String field = e.field().replaceFirst(".*\\.", "");
            throw new InvalidInputException(
                    List.of("formula", "title", "message").contains(field) ? field : "part", e.reason());
        }
        return new Added(source.contains("\r\n") ? written.replace("\n", "\r\n") : written, OwnMistake.id(name));
    }

    /** Two mistakes with one formula could not be told apart, so neither would be named. */
    private static void requireNew(NumberPart part) {
        List<OwnMistake> all = part.mistakes();
        String formula = FormulaText.of(all.get(all.size() - 1).formula());
        for (OwnMistake earlier : all.subList(0, all.size() - 1)) {
            if (earlier.calls().isEmpty() && FormulaText.of(earlier.formula()).equals(formula)) {
                throw new InvalidInputException("formula", "is that of " + Words.title(earlier.title()) + " already");
            }
        }
    }

    /** Free in the whole exercise, since mistakes of one name are counted as one. */
    private static String freeName(Exercise exercise, String title) {
        Set<String> taken = exercise.numberParts().stream()
                .flatMap(part -> part.mistakes().stream())
                .map(OwnMistake::name)
                .collect(Collectors.toSet());
        String words =
                title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceFirst("^[^a-z]+", "");
        String stem = words.length() > LONGEST_STEM
                ? words.substring(0, LONGEST_STEM).replaceFirst("-[^-]*$", "")
                : words.replaceFirst("-$", "");
        String first = stem.isEmpty() ? "mistake" : stem;
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? first : first + "-" + count)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private String with(String name, Addition addition) {
        Node root =
                new Compose(LoadSettings.builder().build()).composeString(text).orElseThrow();
        MappingNode part = child(root, "parts")
                .flatMap(parts -> child(parts, addition.part))
                .orElseThrow();
        List<String> fields = List.of(
                "formula: " + quoted(addition.formula),
                "title: " + quoted(addition.title),
                "message: " + quoted(addition.message));
        Optional<MappingNode> mistakes = child(part, "mistakes");
        MappingNode holder = mistakes.orElse(part);
        if (holder.getFlowStyle() == FlowStyle.FLOW) {
            String entry = name + ": {" + String.join(", ", fields) + "}";
            return inFlow(holder, mistakes.isPresent() ? entry : "mistakes: {" + entry + "}");
        }
        List<String> entry = under(name, fields);
        return inBlock(holder, mistakes.isPresent() ? entry : under("mistakes", entry));
    }

    private static List<String> under(String key, List<String> lines) {
        return Stream.concat(Stream.of(key + ":"), lines.stream().map(line -> "  " + line))
                .toList();
    }

    private String inFlow(MappingNode holder, String entry) {
        List<NodeTuple> entries = holder.getValue();
        return entries.isEmpty()
                ? inserted(offset(holder.getEndMark()) - 1, entry)
                : inserted(offset(entries.get(entries.size() - 1).getValueNode().getEndMark()), ", " + entry);
    }

    private String inBlock(MappingNode holder, List<String> lines) {
        String indent = " "
                .repeat(holder.getValue()
                        .get(0)
                        .getKeyNode()
                        .getStartMark()
                        .orElseThrow()
                        .getColumn());
        String block = lines.stream().map(line -> indent + line + "\n").collect(Collectors.joining());
        int lineEnd = text.indexOf('\n', offset(lastLeaf(holder).getEndMark()) - 1);
        return lineEnd < 0 ? text + "\n" + block : inserted(lineEnd + 1, block);
    }

    /** A block's own end lies beyond the comments that follow it, which belong to what comes next. */
    private static Node lastLeaf(Node node) {
        if (!(node instanceof CollectionNode<?> collection) || collection.getFlowStyle() == FlowStyle.FLOW) {
            return node;
        }
        int last = collection.getValue().size() - 1;
        return lastLeaf(
                node instanceof SequenceNode list
                        ? list.getValue().get(last)
                        : ((MappingNode) node).getValue().get(last).getValueNode());
    }

    private static Optional<MappingNode> child(Node parent, String key) {
        return ((MappingNode) parent)
                .getValue().stream()
                        .filter(entry ->
                                ((ScalarNode) entry.getKeyNode()).getValue().equals(key))
                        .map(entry -> (MappingNode) entry.getValueNode())
                        .findFirst();
    }

    private int offset(Optional<Mark> mark) {
        return text.offsetByCodePoints(0, mark.orElseThrow().getIndex());
    }

    private String inserted(int at, String more) {
        return text.substring(0, at) + more + text.substring(at);
    }

    private static String quoted(String words) {
        return "'" + words.strip().replaceAll("\\s*\\R\\s*", " ").replace("'", "''") + "'";
    }
}
