import type { FunctionComponent } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { User } from "../api/session";
import { Failure } from "../page/Failure";
import { Link } from "../page/routes";
import { Saving } from "../page/saving";
import { Title } from "../page/Title";
import { EquipmentPage } from "./exchanger/EquipmentPage";
import { ExchangerPage } from "./exchanger/ExchangerPage";
import { ExergyPage } from "./exergy/ExergyPage";
import { FitsPage } from "./fits/FitsPage";
import { Shelf } from "./form/useKept";
import "./lab.css";
import { NetworkPage } from "./network/NetworkPage";
import { SaveFigure, SaveTable } from "./result/Save";
import { TargetsPage } from "./targets/TargetsPage";
import { UtilitiesPage } from "./targets/UtilitiesPage";

const PAGES: { id: string; tab: string; title: string; Page: FunctionComponent }[] = [
  { id: "targets", tab: "Targets", title: "Streams and targets", Page: TargetsPage },
  { id: "utilities", tab: "Utilities and cost", title: "Utilities, area and cost", Page: UtilitiesPage },
  { id: "network", tab: "Network", title: "Design and simulate a network", Page: NetworkPage },
  { id: "exchanger", tab: "Exchanger", title: "Rate an exchanger", Page: ExchangerPage },
  { id: "equipment", tab: "Other equipment", title: "Mixers, evaporators and valves", Page: EquipmentPage },
  { id: "exergy", tab: "Exergy", title: "Exergy loss and heat recovery", Page: ExergyPage },
  { id: "fits", tab: "Water and fits", title: "Water and property fits", Page: FitsPage },
];

const SAVING = { Figure: SaveFigure, Table: SaveTable };

export function Lab({ user, page }: { user: User; page: string }) {
  const [refused, setRefused] = useState(false);
  const shelf = useMemo(() => ({ owner: user.id, onRefusal: () => setRefused(true) }), [user.id]);
  const shown = page === "" ? PAGES[0] : PAGES.find(({ id }) => id === page);
  return (
    <div class="lab">
      <nav class="tabs" aria-label="Lab">
        {PAGES.map(({ id, tab }) => (
          <Link to={`/lab/${id}`} current={id === shown?.id}>
            {tab}
          </Link>
        ))}
      </nav>
      <Title text={shown?.title ?? "The lab has no such page"} />
      {!shown && <p>Choose one of the tabs above.</p>}
      {refused && <Failure message="This browser will not keep your inputs. They are lost when you leave the page." />}
      <Shelf.Provider value={shelf}>
        <Saving.Provider value={SAVING}>{shown && <shown.Page />}</Saving.Provider>
      </Shelf.Provider>
    </div>
  );
}
