import { useFile } from "../editing";
import { labelOf } from "../file/parts";
import { Remove, Section } from "./controls";
import { Spot } from "./Spot";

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
                {file.keys([...path, "expect"]).map((id) => {
                  const answer = [...path, "answers", id];
                  return (
                    <span>
                      ({labelOf(file, id) ?? id}) {file.isText(answer) ? file.text(answer) : "as entered"}:{" "}
                      <i>{file.text([...path, "expect", id]).replaceAll("-", " ")}</i>.{" "}
                    </span>
                  );
                })}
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
