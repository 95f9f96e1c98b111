import { fetchCourses } from "../api/courses";
import type { User } from "../api/session";
import "../page/forms.css";
import { Lazy, Loaded } from "../page/Loaded";
import { Link } from "../page/routes";
import { Title } from "../page/Title";
import { Contents } from "./Contents";
import "./courses.css";

export function Home({ user }: { user: User }) {
  const teaches = user.rank !== "member";
  return (
    <div class="courses column home">
      <Loaded page="Your exercises" load={fetchCourses}>
        {({ courses, labClosed }) =>
          courses.length === 0 && teaches ? (
            <>
              <Title text="Make your first course" />
              <p>Then write an exercise, add your students and set an assignment.</p>
              <NewCourse />
            </>
          ) : (
            <>
              <Title text={courses.some(({ role }) => role !== "student") ? "Your courses" : "Your exercises"} />
              {labClosed !== undefined && <p class="notice">{labClosed}</p>}
              {courses.length === 0 && <p>You are not in a course yet.</p>}
              {courses.map((course) => (
                <Contents key={course.id} course={course} />
              ))}
              <p class="buttons more">
                {teaches && <Link to="/courses/new">Make another course</Link>}
                <Link to="/join">Join a course with its code</Link>
              </p>
            </>
          )
        }
      </Loaded>
    </div>
  );
}

export function NewCoursePage() {
  return (
    <div class="column">
      <Title text="Make a course" />
      <NewCourse />
    </div>
  );
}

function NewCourse() {
  return <Lazy load={() => import("../staff/CourseForm")}>{({ CourseForm }) => <CourseForm />}</Lazy>;
}
