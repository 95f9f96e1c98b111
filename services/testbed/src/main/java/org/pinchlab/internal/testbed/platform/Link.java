package org.pinchlab.internal.testbed.platform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An activity in a course, with its line item if it is graded. */
public final class Link {
    private final Course course;
    private final int number;
    private final String id;
    private final String title;
    private final @Nullable String url;
    private final Map<String, String> custom;
    private final OptionalDouble maximum;
    private final Map<String, List<Score>> scores = new HashMap<>();
    private volatile boolean deleted;

    Link(
            Course course,
            int number,
            String id,
            String title,
            @Nullable String url,
            Map<String, String> custom,
            OptionalDouble maximum) {
        this.course = course;
        this.number = number;
        this.id = id;
        this.title = title;
        this.url = url;
        this.custom = Map.copyOf(custom);
        this.maximum = maximum;
    }

    public Course course() {
        return course;
    }

    /** The resource link id in launches. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** The address that the tool gave in deep linking. */
    public Optional<String> url() {
        return Optional.ofNullable(url);
    }

    public Map<String, String> custom() {
        return custom;
    }

    /** The line item's maximum. Empty if the activity is not graded. */
    public OptionalDouble maximum() {
        return maximum;
    }

    /** The grade now. Empty if none came or the last score cleared it. */
    public Optional<Score> score(Person person) {
        return last(person.subject()).filter(score -> score.given() != null);
    }

    /** Every score that was accepted, in order. */
    public synchronized List<Score> received(Person person) {
        return List.copyOf(scores.getOrDefault(person.subject(), List.of()));
    }

    /** From now on its line item answers 404. */
    public void delete() {
        deleted = true;
    }

    boolean isDeleted() {
        return deleted;
    }

    int number() {
        return number;
    }

    /** Keeps the score unless the one before it is too new. */
    synchronized boolean accept(String subject, Score score, Predicate<Score> tooNew) {
        return last(subject).filter(tooNew).isEmpty()
                && scores.computeIfAbsent(subject, unused -> new ArrayList<>()).add(score);
    }

    private synchronized Optional<Score> last(String subject) {
        return scores.getOrDefault(subject, List.of()).stream().reduce((earlier, later) -> later);
    }
}
