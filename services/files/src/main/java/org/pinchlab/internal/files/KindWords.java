package org.pinchlab.internal.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream.Kind;

/** What a cell of a “Type” column says: hot, cold, or both for a utility. */
public record KindWords(List<Kind> kinds, boolean utility) {
    private static final Pattern HOT = Pattern.compile("h|hu|hot|(?:heat)?source|hei(?:ss|ß)|warm|chaude?|caliente");
    private static final Pattern COLD = Pattern.compile("c|cu|cold|(?:heat)?sink|kalt|froide?|fri[oa]");
    private static final Pattern FILLER = Pattern.compile("process|stream|utility");

    public static final KindWords UNSTATED = new KindWords(List.of(), false);

    public static Optional<KindWords> read(String text) {
        String key = Spelling.key(text);
        String word = FILLER.matcher(key).replaceAll("");
        boolean utility = key.contains("utility") || word.equals("hu") || word.equals("cu");
        if (HOT.matcher(word).matches() || COLD.matcher(word).matches()) {
            return Optional.of(new KindWords(List.of(HOT.matcher(word).matches() ? Kind.HOT : Kind.COLD), utility));
        }
        if (word.equals("both")) {
            return Optional.of(new KindWords(List.of(Kind.HOT, Kind.COLD), utility));
        }
        return word.isEmpty() && !key.isEmpty() ? Optional.of(new KindWords(List.of(), utility)) : Optional.empty();
    }

    public static KindWords of(String text) {
        return Spelling.isNothing(text)
                ? UNSTATED
                : read(text)
                        .orElseThrow(() ->
                                new InvalidInputException("kind", Words.quote(text) + " is neither hot nor cold"));
    }

    public @Nullable Kind ofStream() {
        if (kinds.size() > 1) {
            throw new InvalidInputException("kind", "must be hot or cold. Only a utility can be both");
        }
        return kinds.isEmpty() ? null : kinds.get(0);
    }
}
