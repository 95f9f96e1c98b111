import type { Match, MatchMap } from "../api/insights";
import { ScrollingTable } from "../page/ScrollingTable";
import { counted } from "../text/numbers";

/** Hot streams down the side, cold streams along the top, and the utilities last. */
export function MatchTable({ map: { label, students, hot, cold, matches, missed } }: { map: MatchMap }) {
  if (students === 0) return null;
  const failing = matches.filter(({ failed }) => failed > 0).sort((a, b) => b.failed - a.failed);
  const columns = [...cold, undefined];
  return (
    <section aria-label={`The matches in (${label})`}>
      <h2>The matches in ({label})</h2>
      <div class="columns">
        <div class="matches">
          <ScrollingTable
            caption={`How many of the ${counted(students, "student")} chose each match in any attempt. The dark part of a bar failed.`}
          >
            <thead>
              <tr>
                <td />
                {columns.map((stream) => (
                  <th scope="col" class="cold">
                    {stream === undefined ? "Cooler" : `Cold ${stream}`}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {[...hot, undefined].map((row) => (
                <tr>
                  <th scope="row" class="hot">
                    {row === undefined ? "Heater" : `Hot ${row}`}
                  </th>
                  {columns.map((column) => (
                    <Cell match={matches.find((match) => match.hot === row && match.cold === column)} of={students} />
                  ))}
                </tr>
              ))}
            </tbody>
          </ScrollingTable>
        </div>
        <div>
          <h3>Where they fail</h3>
          {failing.length + Object.keys(missed).length === 0 && (
            <p class="muted">Nothing was found against any match.</p>
          )}
          <ul class="examples">
            {failing.map((match) => (
              <li>
                <strong>{named(match)}</strong>, for {match.failed} of {match.students}
                <span class="detail">
                  {match.faults.map(({ title, students }) => `${title} (${students})`).join(" · ")}
                </span>
              </li>
            ))}
            {Object.entries(missed).map(([stream, count]) => (
              <li>
                <strong>{stream}</strong> missed its target for {count}
              </li>
            ))}
          </ul>
        </div>
      </div>
    </section>
  );
}

function Cell({ match, of }: { match?: Match; of: number }) {
  if (!match) return <td />;
  const width = (count: number) => ({ width: `${(100 * count) / of}%` });
  return (
    <td>
      <strong>{match.students}</strong>
      {match.failed > 0 && <span class="refused">, {match.failed} failed</span>}
      <span class="track" aria-hidden="true">
        <span class="standing" style={width(match.failed)} />
        <span class="sound" style={width(match.students - match.failed)} />
      </span>
    </td>
  );
}

function named({ hot, cold }: Match): string {
  if (hot === undefined) return `A heater on ${cold ?? ""}`;
  return cold === undefined ? `A cooler on ${hot}` : `${hot} with ${cold}`;
}
