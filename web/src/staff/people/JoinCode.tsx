import { changeJoinCode } from "../../api/courses";
import { ActionButton } from "../../page/ActionButton";
import { confirm } from "../../page/confirm";
import { Copyable } from "../../page/Copyable";
import { useCourse } from "../course";

export function JoinCode({ onChange }: { onChange: () => void }) {
  const { id, joinCode, role } = useCourse();

  async function change(how: "renew" | "withdraw", action: string) {
    const text = "The present code and link stop working. Those who have joined stay in the course.";
    if (joinCode !== undefined && !(await confirm({ title: `${action}?`, text, action }))) return;
    await changeJoinCode(id, how);
    onChange();
  }

  const button = (how: "renew" | "withdraw", words: string) => (
    <ActionButton work={() => change(how, words)}>{words}</ActionButton>
  );

  return (
    <>
      <p>
        {joinCode === undefined
          ? "There is none. With a code, students make their own accounts, under the names and addresses that they type."
          : "Anyone who has the code or the link can make an account and join as a student."}
      </p>
      <div class="form">
        {joinCode !== undefined && (
          <div class="form-row">
            <Copyable label="Code" text={joinCode} />
            <Copyable label="Link to join" text={`${location.origin}/join?code=${encodeURIComponent(joinCode)}`} />
          </div>
        )}
        {role === "instructor" && (
          <div class="buttons">
            {button("renew", joinCode === undefined ? "Make a join code" : "Make a new code")}
            {joinCode !== undefined && button("withdraw", "Withdraw the code")}
          </div>
        )}
      </div>
    </>
  );
}
