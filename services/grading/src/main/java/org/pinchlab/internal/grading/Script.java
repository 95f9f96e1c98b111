package org.pinchlab.internal.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.grading.MarkScheme.Item;
import org.pinchlab.internal.grading.cascade.OwnCascade;

/** A student's readable answers, in the order of the working, each already compared with the key. */
public record Script(AnswerKey key, List<Entry> entries, List<OwnCascade> cascades) {
    record Entry(Item item, Reading.Value answer, boolean right) {
        NumberPart part() {
            return item.part();
        }
    }

    public static Script of(AnswerKey key, Map<String, Reading> readings) {
        List<Entry> entries = new ArrayList<>();
        for (Item item : key.scheme().items()) {
            if (readings.get(item.part().id()) instanceof Reading.Value value) {
                entries.add(new Entry(item, value, key.isRight(item.part(), value.si())));
            }
        }
        return new Script(key, entries, List.of());
    }

    Optional<Entry> entry(String id) {
        return entries.stream().filter(entry -> entry.part().id().equals(id)).findFirst();
    }

    /** The answers that this one could have been worked from. Only earlier ones count, so none can excuse another in turn. */
    List<Entry> sourcesOf(Entry entry) {
        return entries.stream()
                .takeWhile(other -> !other.part().id().equals(entry.part().id()))
                .filter(other -> entry.item.restsOn(other.item))
                .toList();
    }

    /** The values as typed. */
    public Values typed(List<Entry> sources) {
        Values own = key.blank();
        sources.forEach(source -> own.set(source.part().answer(), source.answer.si()));
        return own;
    }

    /** As typed, but with right answers at full precision, as a calculator carries them. */
    Values carried(List<Entry> sources) {
        Values own = key.blank();
        sources.forEach(source ->
                own.set(source.part().answer(), source.right ? key.right(source.part()) : source.answer.si()));
        return own;
    }
}
