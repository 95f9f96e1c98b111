package org.pinchlab.internal.analytics;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.db.Stored;

/** The readable submissions in each hour, day or week on the course's clock, from the first to the last. */
public record Activity(Step step, List<Period> periods) {
    public enum Step {
        HOUR,
        DAY,
        WEEK;

        ZonedDateTime start(ZonedDateTime time) {
            return switch (this) {
                case HOUR -> time;
                case DAY -> time.toLocalDate().atStartOfDay(time.getZone());
                case WEEK -> time.toLocalDate().with(DayOfWeek.MONDAY).atStartOfDay(time.getZone());
            };
        }

        ZonedDateTime next(ZonedDateTime start) {
            return this == HOUR ? start.plusHours(1) : start(start.plusDays(this == DAY ? 1 : 7));
        }
    }

    /** {@code flawless} counts those with no wrong answer. */
    public record Period(String at, int submissions, int flawless) {}

    private record Hour(long hour, int submissions, int flawless) {}

    private static final int MOST_PERIODS = 120;

    static Activity of(Handle handle, Scope scope) {
        CourseClock clock = Courses.clock(handle, scope.course());
        ZoneId zone = ZoneId.of(clock.zone());
        List<Hour> hours = scope.query(handle, """
                SELECT hour, SUM(submissions) AS submissions, SUM(flawless) AS flawless FROM tallied_hour WHERE %s GROUP BY hour ORDER BY hour
                """).mapTo(Hour.class).list();
        if (hours.isEmpty()) {
            return new Activity(Step.HOUR, List.of());
        }
        Instant first = Stored.instant(hours.get(0).hour);
        Duration span = Duration.between(first, Stored.instant(hours.get(hours.size() - 1).hour));
        Step step = span.toHours() < MOST_PERIODS / 2 ? Step.HOUR : span.toDays() < MOST_PERIODS ? Step.DAY : Step.WEEK;
        List<Period> periods = new ArrayList<>();
        int next = 0;
        for (ZonedDateTime start = step.start(first.atZone(zone)); next < hours.size(); start = step.next(start)) {
            long end = Stored.micros(step.next(start).toInstant());
            int submissions = 0;
            int flawless = 0;
            for (; next < hours.size() && hours.get(next).hour < end; next++) {
                submissions += hours.get(next).submissions;
                flawless += hours.get(next).flawless;
            }
            periods.add(new Period(requireNonNull(clock.iso(Stored.micros(start.toInstant()))), submissions, flawless));
        }
        return new Activity(step, periods);
    }
}
