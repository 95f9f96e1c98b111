package org.pinchlab.internal.app.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pinchlab.internal.quantities.Json;

/** Spoils a valid input a little. Most changes keep its form, so that they reach the code behind the parser. */
public final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("(?<![A-Za-z0-9.])[0-9]{1,20}(?:\\.[0-9]{1,20})?");
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}0-9_]++|[^ ]");
    private static final List<String> EXTREMES = List.of("""
            0 -0.0 1 -1 2 0.5 3 100 -273.15 -273.16 373.946 99999 100000 2147483647 2147483648 9007199254740993 \
            1e-6 1e-9 1e-12 1e-18 1e-30 1e-99 1e-300 4.9e-324 1e-999 1e6 1e9 1e15 1e18 1e30 1e99 -1e99 1e300 1.7e308 -1.7e308 1e999""".split(" "));
    private static final List<String> TOKENS =
            List.of(("( ) [ ] { } {{ }} < > , ; : . - + * / ^ ** = % # & ! ? | @ $ ' \" \\ `"
                            + " \t \n \r \0 \u001a \u0085 \u00a0 \u2028 \u202e \u200b \ufeff \ufffd \uffff \ud83d \ud83d\ude00 e\u0301 İ ß ٣ １ ² ⁻¹ ½ − °"
                            + " °C °F K kW MW kJ/kg m^4 1/0 0/0 ^99 ^-99 ^0.5 *1e99 /1e99 e9999 ln( exp( sqrt( min( NaN Infinity ∞"
                            + " null true ~ --- &a *a !!binary !a \\u \\U7fffffff %s $1")
                    .split(" "));
    private static final List<String> VALUES = List.of(
            "null", "true", "0", "\"\"", "\" \"", "\"x\"", "[]", "{}", "[[]]", "[null]", "[{}]", "{\"\": \"\"}");

    private final SplittableRandom random;

    Mutator(SplittableRandom random) {
        this.random = random;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    public String text(String sample) {
        String text = sample;
        do {
            text = oneIn(3) ? renumbered(text) : edited(text, text);
        } while (oneIn(3));
        return text;
    }

    /** A document as JSON, which is YAML too. Now and then the text itself is spoilt. */
    public String document(JsonNode sample) {
        if (oneIn(10)) {
            return text(sample.toString());
        }
        if (oneIn(3)) {
            String text = sample.toString();
            do {
                text = renumbered(text);
            } while (!oneIn(3));
            return text;
        }
        JsonNode tree = sample.deepCopy();
        do {
            tree = changed(tree);
        } while (oneIn(3));
        return tree.toString();
    }

    /** The text as a program might save it, and now and then damaged. */
    public byte[] saved(String text) {
        byte[] bytes = text.getBytes(oneIn(6) ? pick(List.of(ISO_8859_1, UTF_16, UTF_16LE)) : UTF_8);
        return oneIn(10) ? damaged(bytes) : bytes;
    }

    byte[] damaged(byte[] sample) {
        byte[] bytes = Arrays.copyOf(sample, oneIn(3) ? random.nextInt(sample.length + 1) : sample.length);
        for (int left = random.nextInt(4); left > 0 && bytes.length > 0; left--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    /** What is spliced in is an odd token, or one of the {@code donor}'s. */
    private String edited(String text, String donor) {
        List<MatchResult> tokens = find(TOKEN, text);
        if (tokens.isEmpty()) {
            return text + pick(TOKENS);
        }
        int first = random.nextInt(tokens.size());
        int start = tokens.get(first).start();
        int end = tokens.get(Math.min(tokens.size() - 1, first + (oneIn(3) ? random.nextInt(8) : 0)))
                .end();
        if (oneIn(8)) {
            start = text.lastIndexOf('\n', start) + 1;
            end = Math.max(start, Math.max(end, text.indexOf('\n', start) + 1));
        }
        String chosen = text.substring(start, end);
        String other = oneIn(2) ? pick(TOKENS) : pick(find(TOKEN, donor)).group();
        int times = Math.min(many(), 100_000 / (chosen.length() + other.length()));
        return text.substring(0, start)
                + switch (random.nextInt(10)) {
                    case 0 -> "";
                    case 1, 2, 3 -> other;
                    case 4 -> other + chosen;
                    case 5 -> chosen + other;
                    case 6 -> chosen.repeat(times);
                    case 7 -> chosen + (oneIn(4) ? " " : other).repeat(times);
                    case 8 -> oneIn(2) ? "(".repeat(times) + chosen + ")".repeat(times) : "[".repeat(times) + chosen;
                    default -> chosen + " " + other;
                }
                + (oneIn(20) ? "" : text.substring(end));
    }

    private String renumbered(String text) {
        List<MatchResult> numbers = find(NUMBER, text);
        if (numbers.isEmpty()) {
            return edited(text, text);
        }
        MatchResult old = pick(numbers);
        return text.substring(0, old.start())
                + number(old.group(), pick(numbers).group())
                + text.substring(old.end());
    }

    /** Two numbers that are equal, or nearly so, make intervals of no width. */
    private String number(String old, String neighbour) {
        return switch (random.nextInt(5)) {
            case 0 -> neighbour;
            case 1 ->
                new BigDecimal(neighbour)
                        .add(BigDecimal.valueOf(oneIn(2) ? 1 : -1, random.nextInt(15)))
                        .toString();
            case 2 ->
                new BigDecimal(old).scaleByPowerOfTen(random.nextInt(-15, 16)).toString();
            default -> pick(EXTREMES);
        };
    }

    private static List<MatchResult> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().limit(10_000).toList();
    }

    private int many() {
        return pick(List.of(2, 2, 2, 3, 3, 13, 33, 70, 199, 450, 3000, 20_000));
    }

    private JsonNode changed(JsonNode tree) {
        List<JsonPointer> places = new ArrayList<>();
        addPlaces(tree, JsonPointer.empty(), places);
        JsonPointer place = pick(places);
        JsonNode old = tree.at(place);
        JsonPointer elsewhere = pick(places);
        JsonNode other = tree.at(elsewhere).deepCopy();
        if (place.matches()) {
            return replacement(old, other);
        }
        int change = random.nextInt(10);
        if (tree.at(place.head()) instanceof ArrayNode list) {
            int index = place.last().getMatchingIndex();
            switch (change) {
                case 0 -> list.remove(index);
                case 1 -> list.insert(random.nextInt(list.size()), list.remove(index));
                case 2 -> copies(old).forEach(copy -> list.insert(index, copy));
                default -> list.set(index, replacement(old, other));
            }
        } else if (tree.at(place.head()) instanceof ObjectNode object) {
            String name = place.last().getMatchingProperty();
            switch (change) {
                case 0 -> object.remove(name);
                case 1 -> object.set(text(name), object.remove(name));
                case 2 -> copies(old).forEach(copy -> object.set(name + object.size(), copy));
                case 3 -> object.set(elsewhere.matches() ? "" : elsewhere.last().getMatchingProperty(), other);
                default -> object.set(name, replacement(old, other));
            }
        }
        return tree;
    }

    private List<JsonNode> copies(JsonNode node) {
        List<JsonNode> copies = new ArrayList<>();
        for (int left = Math.min(many(), 50_000 / node.toString().length()); left > 1; left--) {
            JsonNode copy = node.deepCopy();
            copies.add(copy.has("name") ? ((ObjectNode) copy).put("name", "N" + left) : copy);
        }
        return copies;
    }

    private JsonNode replacement(JsonNode old, JsonNode other) {
        if (old.isNumber() && !oneIn(5)) {
            return new DecimalNode(new BigDecimal(number(old.asText(), (other.isNumber() ? other : old).asText())));
        }
        if (old.isTextual() && !oneIn(5)) {
            return new TextNode(
                    oneIn(2) ? renumbered(old.asText()) : edited(old.asText(), old.asText() + " " + other.asText()));
        }
        if (oneIn(8)) {
            JsonNode nested = old;
            for (int depth = pick(List.of(1, 1, 15, 70)); depth > 0; depth--) {
                nested = JsonNodeFactory.instance.arrayNode().add(nested);
            }
            return nested;
        }
        return oneIn(2) ? other : Json.read(pick(VALUES), JsonNode.class);
    }

    private static void addPlaces(JsonNode node, JsonPointer place, List<JsonPointer> places) {
        places.add(place);
        node.properties().forEach(entry -> addPlaces(entry.getValue(), place.appendProperty(entry.getKey()), places));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            addPlaces(node.get(i), place.appendIndex(i), places);
        }
    }
}
