import type { TextTable } from "../api/answers";
import { Column, ScrollingTable } from "../page/ScrollingTable";
import { HeadingText } from "./HeadingText";

export function PrintedTable({ table, caption = table.caption }: { table: TextTable; caption?: string }) {
  return (
    <ScrollingTable caption={caption}>
      <thead>
        <tr>
          {table.columns.map(({ heading, unit }) => (
            <Column unit={unit}>
              <HeadingText markdown={heading} />
            </Column>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.rows.map(([first, ...rest]) => (
          <tr>
            <th scope="row">{first}</th>
            {rest.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </ScrollingTable>
  );
}
