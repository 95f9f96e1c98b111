import { useRef } from "preact/hooks";
import type { Grade } from "../api/sheet";
import type { Equation, Solution } from "../api/solution";
import { Composites, GrandComposite } from "../figures/Curves";
import { Markdown } from "../text/Markdown";
import { PrintedTable } from "../text/PrintedTable";
import { Tex } from "../text/Tex";
import { useReachable } from "../text/useReachable";
import { DesignSteps } from "./DesignSteps";
import { Exhibited, Plots } from "./Exhibited";
import { NewtonSteps } from "./NewtonSteps";
import { ProblemTable } from "./ProblemTable";

export function WorkedSolution({ solution, last }: { solution: Solution; last?: Grade }) {
  return (
    <>
      {solution.sections.map(({ explanation, cascade, newton, table, plots, equations }) => (
        <>
          <div class="illustrated">
            <div class="working">
              <Markdown text={explanation} />
              {cascade && <ProblemTable cascade={cascade} />}
              {newton && <NewtonSteps newton={newton} />}
              {table && <PrintedTable table={table} />}
              {equations.map((equation) => (
                <Chain equation={equation} />
              ))}
            </div>
            <Plots plots={plots} />
          </div>
          {cascade && (
            <div class="curves">
              <Composites cascade={cascade} shifted={false} />
              <Composites cascade={cascade} shifted={true} />
              <GrandComposite cascade={cascade} />
            </div>
          )}
        </>
      ))}
      {solution.exhibits.map((exhibit) => (
        <Exhibited exhibit={exhibit} own={last?.parts[exhibit.part]?.curve} />
      ))}
      {solution.networks.map((worked) => (
        <DesignSteps worked={worked} />
      ))}
      <h3>Answers</h3>
      <ul class="key">
        {solution.answers.map(({ part, label, value }) => (
          <li>
            <b>({label})</b>{" "}
            {[...solution.networks, ...solution.exhibits].some((shown) => shown.part === part) ? "See above" : value}
          </li>
        ))}
      </ul>
    </>
  );
}

/** Each term is set apart, so that a long equation breaks at its equals signs. */
function Chain({ equation }: { equation: Equation }) {
  const terms = useRef<HTMLDivElement>(null);
  useReachable(terms);
  return (
    <div class="equation">
      <b>{equation.part !== undefined && `(${equation.part})`}</b>
      <div ref={terms}>
        {equation.terms.map((term, index) => (
          <Tex source={`\\displaystyle ${index > 0 ? "{}=" : ""} ${term}`} />
        ))}
      </div>
    </div>
  );
}
