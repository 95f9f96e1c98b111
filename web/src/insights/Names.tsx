import { Link } from "../page/routes";
import { useFirst } from "./useFirst";

export function Names({ people }: { people: { id: string; name: string; to: string }[] }) {
  const [first, more] = useFirst(people, 12, "names", `from ${people[0]?.to ?? ""}`);
  return (
    <>
      <ul class="names">
        {first.map(({ id, name, to }) => (
          <li key={id}>
            <Link to={to}>{name}</Link>
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}
