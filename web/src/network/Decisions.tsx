import type { Decision } from "../api/network";

/** The designer's reasons, under a heading for each region. */
export function Decisions({ decisions, heading: Heading }: { decisions: Decision[]; heading: "h3" | "h4" }) {
  return (
    <>
      {[...new Set(decisions.map(({ region }) => region))].map((region) => (
        <>
          <Heading>{region}</Heading>
          <ol class="decisions">
            {decisions
              .filter((decision) => decision.region === region)
              .map((decision) => (
                <li>{decision.text}</li>
              ))}
          </ol>
        </>
      ))}
    </>
  );
}
