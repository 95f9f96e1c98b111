package org.pinchlab.internal.classroom.course;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.quantities.Words;

/** Times as a course's own clocks show them, each with the offset of its date. They are stored as microseconds. */
public record CourseClock(String zone) {
    private static final DateTimeFormatter WORDS =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu 'at' HH:mm", Locale.ENGLISH);

    public static CourseClock of(String field, String zone) {
        Set<String> zones = ZoneId.getAvailableZoneIds();
        if (!zones.contains(zone)) {
            throw new InvalidInputException(
                    field,
                    (Words.quote(zone) + " is not a time zone, such as Europe/Oslo. " + Words.suggest(zone, zones))
                            .strip());
        }
        return new CourseClock(zone);
    }

    /** In the hour that comes twice when the clocks go back, a start is the first and an end the second. */
    public @Nullable Long read(String field, @Nullable String text, boolean end) {
        if (text == null) {
            return null;
        }
        TemporalAccessor parsed;
        try {
            parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
        } catch (DateTimeParseException e) {
            throw new InvalidInputException(
                    field, Words.quote(text) + " is not a date and time, such as 2027-03-28T17:00");
        }
        ZonedDateTime time = parsed instanceof OffsetDateTime exact
                ? exact.toZonedDateTime()
                : local(field, (LocalDateTime) parsed, end);
        if (time.getYear() < 2000 || time.getYear() > 2200) {
            throw new InvalidInputException(field, "must lie between the years 2000 and 2200");
        }
        return Stored.micros(time.toInstant());
    }

    private ZonedDateTime local(String field, LocalDateTime time, boolean end) {
        if (ZoneId.of(zone).getRules().getValidOffsets(time).isEmpty()) {
            throw new InvalidInputException(field, "does not exist in " + zone + ", where the clocks go forward then");
        }
        ZonedDateTime first = time.atZone(ZoneId.of(zone));
        return end ? first.withLaterOffsetAtOverlap() : first;
    }

    /** As long after {@code start} on the clock as {@code to} is after {@code from}, and never before it. */
    public long after(long start, long from, long to) {
        Duration span = Duration.between(at(from).toLocalDateTime(), at(to).toLocalDateTime());
        ZonedDateTime end = at(start).toLocalDateTime().plus(span).atZone(ZoneId.of(zone));
        return Math.max(start, Stored.micros(end.withLaterOffsetAtOverlap().toInstant()));
    }

    public @Nullable String iso(@Nullable Long micros) {
        return micros == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(at(micros));
    }

    public String words(long micros) {
        return WORDS.format(at(micros)) + " (" + zone + ")";
    }

    private ZonedDateTime at(long micros) {
        return Stored.instant(micros).atZone(ZoneId.of(zone));
    }
}
