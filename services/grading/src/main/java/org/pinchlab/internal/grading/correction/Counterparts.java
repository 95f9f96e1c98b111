package org.pinchlab.internal.grading.correction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Pairs the parts, rows or choices of one version with those of another. Each rule takes what the earlier ones have left. */
final class Counterparts<T> {
    private final List<T> before;
    private final List<T> after;

    /** For each of {@code after}, its place in {@code before}, or −1. */
    private final List<Integer> sources;

    Counterparts(List<T> before, List<T> after) {
        this.before = before;
        this.after = after;
        this.sources = new ArrayList<>(Collections.nCopies(after.size(), -1));
    }

    Counterparts<T> by(Function<T, ?> key) {
        return where((one, other) -> key.apply(one).equals(key.apply(other)));
    }

    /** Pairs two only if neither fits any other. */
    Counterparts<T> where(BiPredicate<T, T> fits) {
        List<Integer> old = unpairedBefore();
        List<Integer> young = unpairedAfter();
        for (int to : young) {
            List<Integer> fitting = old.stream()
                    .filter(from -> fits.test(before.get(from), after.get(to)))
                    .toList();
            if (fitting.size() == 1
                    && young.stream()
                                    .filter(other -> fits.test(before.get(fitting.get(0)), after.get(other)))
                                    .count()
                            == 1) {
                sources.set(to, fitting.get(0));
            }
        }
        return this;
    }

    /** Takes the rest as renamed, if as many are left on both sides. */
    Counterparts<T> inOrder() {
        List<Integer> old = unpairedBefore();
        List<Integer> young = unpairedAfter();
        if (old.size() == young.size()) {
            IntStream.range(0, old.size()).forEach(i -> sources.set(young.get(i), old.get(i)));
        }
        return this;
    }

    /** The earlier place of what now stands at {@code index}. */
    Optional<Integer> source(int index) {
        return Optional.of(sources.get(index)).filter(source -> source >= 0);
    }

    Optional<T> now(T old) {
        return IntStream.range(0, after.size())
                .filter(index ->
                        source(index).map(before::get).filter(old::equals).isPresent())
                .mapToObj(after::get)
                .findFirst();
    }

    private List<Integer> unpairedBefore() {
        return IntStream.range(0, before.size())
                .boxed()
                .filter(index -> !sources.contains(index))
                .toList();
    }

    private List<Integer> unpairedAfter() {
        return IntStream.range(0, after.size())
                .boxed()
                .filter(index -> sources.get(index) < 0)
                .toList();
    }
}
