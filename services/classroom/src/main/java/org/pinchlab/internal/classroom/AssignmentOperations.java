package org.pinchlab.internal.classroom;

import io.vertx.core.Future;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.classroom.assignment.AssignmentView;
import org.pinchlab.internal.classroom.assignment.Assignments;
import org.pinchlab.internal.classroom.assignment.Extensions;
import org.pinchlab.internal.classroom.library.MistakeNaming;
import org.pinchlab.internal.classroom.marks.Gradebook;
import org.pinchlab.internal.classroom.marks.Overrides;
import org.pinchlab.internal.classroom.marks.StudentRecord;
import org.pinchlab.internal.classroom.regrade.RegradeVerticle;
import org.pinchlab.internal.classroom.regrade.Regrades;

/** The bus addresses for assignments and their marks. The gateway asks {@link CourseOperations#ACCESS} first. */
public final class AssignmentOperations {
    static final Operations<Parts> ALL = new Operations<>("assignment", Parts::database);

    public static final Address<Assignments.Request, AssignmentView> CREATE =
            ALL.write("create", Assignments.Request.class, AssignmentView.class, Assignments::create);
    public static final Address<Lookup, AssignmentView> GET =
            ALL.read("get", Lookup.class, AssignmentView.class, AssignmentView::of);
    public static final Address<Assignments.Request, AssignmentView> CHANGE =
            ALL.write("change", Assignments.Request.class, AssignmentView.class, Assignments::change);
    public static final Address<Assignments.HelpChange, Assignments.Settings> CHANGE_HELP =
            ALL.write("change-help", Assignments.HelpChange.class, Assignments.Settings.class, Assignments::changeHelp);
    public static final Address<Lookup, Done> DELETE =
            ALL.write("delete", Lookup.class, Done.class, Assignments::delete);
    public static final Address<Extensions.Grant, Done> EXTEND =
            ALL.write("extend", Extensions.Grant.class, Done.class, Extensions::grant);
    public static final Address<Lookup.Within, Done> WITHDRAW_EXTENSION =
            ALL.write("withdraw-extension", Lookup.Within.class, Done.class, Extensions::withdraw);

    public static final Address<Lookup, Gradebook> GRADEBOOK =
            ALL.read("gradebook", Lookup.class, Gradebook.class, Gradebook::of);
    public static final Address<Lookup.Within, StudentRecord> RECORD =
            ALL.read("record", Lookup.Within.class, StudentRecord.class, StudentRecord::of);
    public static final Address<Overrides.Request, Done> OVERRIDE =
            ALL.write("override", Overrides.Request.class, Done.class, Overrides::set);
    public static final Address<MistakeNaming.Request, MistakeNaming.Reply> NAME_MISTAKE = ALL.add(
            "name-mistake",
            MistakeNaming.Request.class,
            MistakeNaming.Reply.class,
            (parts, request) -> new MistakeNaming(parts.database(), parts.bus())
                    .name(request)
                    .onSuccess(named -> wake(parts)));

    public static final Address<Regrades.Start, Regrades.View> START_REGRADE = ALL.add(
            "start-regrade",
            Regrades.Start.class,
            Regrades.View.class,
            (parts, start) -> waking(parts, handle -> Regrades.start(handle, start)));
    public static final Address<Regrades.Apply, Regrades.View> APPLY_REGRADE = ALL.add(
            "apply-regrade",
            Regrades.Apply.class,
            Regrades.View.class,
            (parts, apply) -> waking(parts, handle -> Regrades.apply(handle, apply)));
    public static final Address<Lookup, Regrades.View> REGRADE =
            ALL.read("regrade", Lookup.class, Regrades.View.class, Regrades::get);
    public static final Address<Lookup.Within, Regrades.Listing> REGRADES =
            ALL.read("regrades", Lookup.Within.class, Regrades.Listing.class, Regrades::list);

    private AssignmentOperations() {}

    private static Future<Regrades.View> waking(Parts parts, Function<Handle, Regrades.View> change) {
        return parts.database().write(change).onSuccess(stored -> wake(parts));
    }

    private static void wake(Parts parts) {
        parts.bus().request(RegradeVerticle.WAKE, new Ping());
    }
}
