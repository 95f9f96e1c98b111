import { Markdown } from "../../text/Markdown";
import { useFile } from "../editing";
import type { Manuscript } from "../file/Manuscript";
import { labelOf } from "../file/parts";
import type { Path } from "../file/paths";
import { Remove, Section } from "./controls";
import { Spot } from "./Spot";

function answerIn(file: Manuscript, test: Path, part: string) {
  const answer = [...test, "answers", part];
  if (!file.isText(answer)) return "as entered";
  const choice = file.text(["parts", part, "choices", file.text(answer), "text"]);
  return choice === "" ? file.text(answer) : <Markdown text={choice.trim().replace(/\.$/, "")} inline />;
}

function expectedIn(file: Manuscript, test: Path, part: string): string {
  const expected = file.text([...test, "expect", part]).replace(/^authored:/, "");
  return file.text(["parts", part, "mistakes", expected, "title"]) || expected.replaceAll("-", " ");
}

export function TestsSection() {
  const { file } = useFile();
  const tests = file.indices(["tests"]);
  const waiting = file.indices(["unasked", "tests"]).length;
  return (
    <Section
      title={tests.length > 0 ? `Tests (${tests.length})` : "Tests"}
      folded
      help="A test holds answers and the marks that they must get, and runs whenever you publish. To make one, check some answers in the preview and keep them."
    >
      <Spot path={["tests"]}>
        {tests.map((index) => {
          const path = ["tests", index];
          return (
            <Spot key={index} path={path} class="line test">
              <p>
                <b>
                  Test {index + 1}, variant {file.text([...path, "variant"]) || "0"}.
                </b>{" "}
                {file.keys([...path, "expect"]).map((id) => (
                  <span>
                    ({labelOf(file, id) ?? id}) {answerIn(file, path, id)}: <i>{expectedIn(file, path, id)}</i>.{" "}
                  </span>
                ))}
              </p>
              <Remove what={`test ${index + 1}`} remove={(into) => into.remove(path)} />
            </Spot>
          );
        })}
      </Spot>
      {waiting > 0 && (
        <p class="help">{waiting === 1 ? "One more waits" : `${waiting} more wait`} for a part to be ticked again.</p>
      )}
    </Section>
  );
}
