package org.pinchlab.internal.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;

/** Makes a file's streams fit for a table: each with a positive duty, and a name of its own. */
public final class StreamList {
    private StreamList() {}

    public static List<ProcessStream> of(List<ListedStream> listed, Notes notes) {
        Kind negative = negativeKind(listed);
        if (negative != null) {
            notes.add("The duties of " + EnumNames.of(negative)
                    + " streams are negative, and are read without the sign.");
        }
        List<String> names = names(listed, notes);
        return IntStream.range(0, listed.size())
                .mapToObj(i -> stream(listed.get(i), names.get(i), negative))
                .toList();
    }

    /** Both conventions are in use, so the streams whose kind is plain show which one this is. */
    private static @Nullable Kind negativeKind(List<ListedStream> listed) {
        List<ListedStream> telling = listed.stream()
                .filter(stream -> stream.entry().duty() != null && stream.kind() != null)
                .toList();
        Optional<ListedStream> first =
                listed.stream().filter(ListedStream::negative).findFirst();
        if (first.isEmpty() || telling.isEmpty()) {
            return null;
        }
        Kind negative = impliedNegative(telling.get(0));
        if (telling.stream().anyMatch(stream -> impliedNegative(stream) != negative)) {
            throw first.get().error("duty", "is negative, but the signs of the duties do not follow hot and cold");
        }
        return negative;
    }

    private static Kind impliedNegative(ListedStream stream) {
        return (stream.kind() == Kind.HOT) == stream.negative() ? Kind.HOT : Kind.COLD;
    }

    private static ProcessStream stream(ListedStream listed, String name, @Nullable Kind negative) {
        StreamEntry entry = listed.entry();
        Kind kind = listed.kind();
        if (kind == null && negative != null) {
            kind = (negative == Kind.HOT) == listed.negative() ? Kind.HOT : Kind.COLD;
        }
        Double duty = entry.duty();
        try {
            return new StreamEntry(
                            name,
                            entry.supply(),
                            entry.target(),
                            entry.cp(),
                            duty == null ? null : Math.abs(duty),
                            kind,
                            entry.dtContribution(),
                            entry.h())
                    .toStream();
        } catch (InvalidInputException e) {
            throw listed.locate().apply(e);
        }
    }

    private static List<String> names(List<ListedStream> listed, Notes notes) {
        Map<String, List<ListedStream>> byName = listed.stream()
                .collect(Collectors.groupingBy(stream -> stream.entry().name()));
        Set<String> taken = new HashSet<>(byName.keySet());
        Set<StreamEntry> seen = new HashSet<>();
        Set<String> kept = new HashSet<>();
        Map<String, Integer> counts = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (ListedStream stream : listed) {
            String given = stream.entry().name();
            boolean repeated = requireNonNull(byName.get(given)).size() > 1;
            if (!given.isEmpty() && !seen.add(stream.entry()) && stream.zone().isEmpty()) {
                throw stream.error(
                        "name", Words.quote(given) + " repeats an earlier row exactly. Delete or rename one");
            }
            if (!given.isEmpty()
                    && given.length() <= RequestJson.MAX_NAME
                    && (!repeated || stream.zone().isEmpty())
                    && kept.add(given)) {
                names.add(given);
                continue;
            }
            String stem = given.isEmpty()
                    ? (stream.kind() == null ? "S" : stream.kind() == Kind.HOT ? "H" : "C")
                    : shortened(repeated && !stream.zone().isEmpty() ? stream.zone() + ": " + given : given);
            String name;
            do {
                int count = counts.merge(stem, 1, Integer::sum);
                name = given.isEmpty() ? stem + count : count == 1 ? stem : stem + " (" + count + ")";
            } while (!taken.add(name));
            names.add(name);
            if (!given.isEmpty()) {
                notes.add(
                        repeated
                                ? "Streams that share a name are told apart by their zone or a number."
                                : "Names are cut to " + RequestJson.MAX_NAME + " characters.");
            }
        }
        return names;
    }

    /** Leaves room for a number after it. */
    private static String shortened(String name) {
        return name.substring(0, Math.min(name.length(), RequestJson.MAX_NAME - 10));
    }
}
