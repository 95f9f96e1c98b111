import { useFile } from "../editing";
import type { Path } from "../file/paths";
import { capitalised, fieldInWords, placeInWords } from "../file/places";
import { Remove } from "./controls";
import { Input, ListInput } from "./inputs";
import { Spot } from "./Spot";

/** The fields of a place that the form has nothing better for, so that each can still be changed or removed. */
export function OtherFields({ path, known = [] }: { path: Path; known?: string[] }) {
  const { file } = useFile();
  const keys = [...file.keys(path).filter((key) => !known.includes(key)), ...file.indices(path)];
  return (
    <>
      {keys.map((key) => {
        const place = [...path, key];
        const label = typeof key === "number" ? String(key + 1) : capitalised(fieldInWords(key));
        const input = { label, of: placeInWords(file, path) || undefined, path: place };
        const flat = file.isList(place) && file.indices(place).every((index) => file.isText([...place, index]));
        const remove = <Remove what={placeInWords(file, place)} remove={(into) => into.remove(place)} />;
        return file.isText(place) || flat ? (
          <Spot key={key} path={place} class="line leaf">
            {flat ? (
              <ListInput {...input} />
            ) : (
              <Input {...input} size={file.text(place).includes("\n") ? "long" : undefined} />
            )}
            {remove}
          </Spot>
        ) : (
          <Spot key={key} path={place} class="branch">
            <p>
              <b>{label}</b> {remove}
            </p>
            <div>
              <OtherFields path={place} />
            </div>
          </Spot>
        );
      })}
    </>
  );
}
