package org.pinchlab.internal.classroom;

import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.classroom.account.Links;
import org.pinchlab.internal.classroom.course.Access;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.Enrolment;
import org.pinchlab.internal.classroom.course.JoinCodes;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.course.SimulatedStudents;
import org.pinchlab.internal.classroom.library.Exercises;
import org.pinchlab.internal.classroom.library.Publisher;
import org.pinchlab.internal.classroom.library.UploadedFigures;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.classroom.privacy.Erasure;
import org.pinchlab.internal.classroom.privacy.PersonalData;

/** The bus addresses for a course, its people and its exercises. The gateway asks {@link #ACCESS} before any of the others. */
public final class CourseOperations {
    static final Operations<Parts> ALL = new Operations<>("course", Parts::database);

    public static final Address<Access, Done> ACCESS = ALL.read("access", Access.class, Done.class, Access::require);

    public static final Address<Courses.Creation, Courses.Course> CREATE =
            ALL.write("create", Courses.Creation.class, Courses.Course.class, Courses::create);
    public static final Address<Lookup, Courses.Course> GET =
            ALL.read("get", Lookup.class, Courses.Course.class, Courses::get);
    public static final Address<Courses.Change, Courses.Course> CHANGE =
            ALL.write("change", Courses.Change.class, Courses.Course.class, Courses::change);
    public static final Address<Lookup, Courses.Course> RENEW_CODE =
            ALL.write("renew-code", Lookup.class, Courses.Course.class, JoinCodes::renew);
    public static final Address<Lookup, Courses.Course> WITHDRAW_CODE =
            ALL.write("withdraw-code", Lookup.class, Courses.Course.class, JoinCodes::withdraw);
    public static final Address<Audit.Request, Audit.Page> AUDIT =
            ALL.read("audit", Audit.Request.class, Audit.Page.class, Audit::page);

    public static final Address<Lookup, Members.Listing> MEMBERS =
            ALL.read("members", Lookup.class, Members.Listing.class, Members::list);
    public static final Address<Enrolment.Request, Enrolment.Reply> PREVIEW_ROSTER =
            ALL.read("preview-roster", Enrolment.Request.class, Enrolment.Reply.class, Enrolment::preview);
    public static final Address<Enrolment.Request, Enrolment.Reply> ENROL =
            ALL.write("enrol", Enrolment.Request.class, Enrolment.Reply.class, Enrolment::apply);
    public static final Address<Members.RoleChange, Done> CHANGE_ROLE =
            ALL.write("change-role", Members.RoleChange.class, Done.class, Members::changeRole);
    public static final Address<Members.Correction, Done> CORRECT =
            ALL.write("correct", Members.Correction.class, Done.class, Members::correct);
    public static final Address<Lookup.Within, Done> REMOVE =
            ALL.write("remove", Lookup.Within.class, Done.class, Members::remove);
    public static final Address<Lookup.Within, Links.Link> LINK =
            ALL.write("link", Lookup.Within.class, Links.Link.class, Members::link);
    public static final Address<Lookup.Within, PersonalData> DATA =
            ALL.read("data", Lookup.Within.class, PersonalData.class, PersonalData::ofMember);
    public static final Address<Lookup.Within, Done> ERASE =
            ALL.write("erase", Lookup.Within.class, Done.class, Erasure::ofMember);

    public static final Address<Lookup, Exercises.Listing> EXERCISES =
            ALL.read("exercises", Lookup.class, Exercises.Listing.class, Exercises::list);
    public static final Address<Exercises.Creation, Exercises.Details> CREATE_EXERCISE =
            ALL.write("create-exercise", Exercises.Creation.class, Exercises.Details.class, Exercises::create);
    public static final Address<Lookup.Within, Exercises.Details> EXERCISE =
            ALL.read("exercise", Lookup.Within.class, Exercises.Details.class, Exercises::get);
    public static final Address<Exercises.Draft, Exercises.Details> SAVE_DRAFT =
            ALL.write("save-draft", Exercises.Draft.class, Exercises.Details.class, Exercises::save);
    public static final Address<Exercises.Settings, Exercises.Details> CHANGE_EXERCISE =
            ALL.write("change-exercise", Exercises.Settings.class, Exercises.Details.class, Exercises::change);
    public static final Address<Lookup.Within, Done> DELETE_EXERCISE =
            ALL.write("delete-exercise", Lookup.Within.class, Done.class, Exercises::delete);
    public static final Address<Publisher.Request, Publisher.Reply> PUBLISH = ALL.add(
            "publish",
            Publisher.Request.class,
            Publisher.Reply.class,
            (parts, request) -> new Publisher(parts.database(), parts.bus()).publish(request));
    public static final Address<Versions.Request, Versions.Text> VERSION =
            ALL.read("version", Versions.Request.class, Versions.Text.class, Versions::text);
    public static final Address<UploadedFigures.Upload, UploadedFigures.Named> UPLOAD =
            ALL.write("upload", UploadedFigures.Upload.class, UploadedFigures.Named.class, UploadedFigures::store);

    public static final Address<SimulatedStudents.Request, SimulatedStudents.Enrolled> SIMULATE = ALL.write(
            "simulate", SimulatedStudents.Request.class, SimulatedStudents.Enrolled.class, SimulatedStudents::enrol);
    public static final Address<Lookup, SimulatedStudents.Erased> ERASE_SIMULATED = ALL.add(
            "erase-simulated",
            Lookup.class,
            SimulatedStudents.Erased.class,
            (parts, course) -> SimulatedStudents.eraseAll(parts.database(), course));

    private CourseOperations() {}
}
