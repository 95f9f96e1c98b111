import { Link } from "../page/routes";
import { useFirst } from "./useFirst";

export function Names({ people }: { people: { id: string; name: string; to: string }[] }) {
  const [first, more] = useFirst(people, 12, "names");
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
