import type { Published } from "../../api/assignments";
import { CheckField, SelectField, TextField } from "../../page/Field";
import type { Fields } from "../../page/useFields";
import { DEFAULT_POINTS, type Draft } from "./draft";

interface Props {
  fields: Fields<Draft>;
  published: Published[];
}

export function ChosenExercises({ fields: { values, change }, published }: Props) {
  const chosen = values.exercises;
  const set = (exercises: Draft["exercises"]) => change({ exercises });
  const others = published.filter(({ id }) => !chosen.some((each) => each.id === id));
  return (
    <fieldset>
      <legend>Exercises</legend>
      {chosen.length > 0 && (
        <ol class="entries chosen">
          {chosen.map((exercise, index) => {
            const title = published.find(({ id }) => id === exercise.id)?.title ?? exercise.id;
            const without = chosen.toSpliced(index, 1);
            return (
              <li key={exercise.id}>
                <span>{title}</span>
                <TextField
                  label={`Points for ${title}`}
                  name={`exercises[${index}].points`}
                  type="number"
                  unit="points"
                  min={0}
                  step="any"
                  required
                  value={exercise.points}
                  onInput={(points) => set(chosen.with(index, { ...exercise, points }))}
                />
                <span class="buttons">
                  {index > 0 && (
                    <button
                      type="button"
                      class="quiet"
                      aria-label={`Up: ${title}`}
                      onClick={() => set(without.toSpliced(index - 1, 0, exercise))}
                    >
                      Up
                    </button>
                  )}
                  <button type="button" class="quiet" aria-label={`Remove ${title}`} onClick={() => set(without)}>
                    Remove
                  </button>
                </span>
              </li>
            );
          })}
        </ol>
      )}
      {others.length > 0 && (
        <SelectField
          label="Add an exercise"
          name={chosen.length === 0 ? "exercises" : undefined}
          value=""
          options={Object.fromEntries<string>([
            ["", "Choose…"],
            ...others.map(({ id, title }) => [id, title] as const),
          ])}
          onChange={(id) => set([...chosen, { id, points: DEFAULT_POINTS }])}
        />
      )}
      <CheckField
        label="Give everyone the same numbers"
        name="sameNumbers"
        help="Otherwise each student gets a variant of their own."
        checked={values.sameNumbers}
        onChange={(sameNumbers) => change({ sameNumbers })}
      />
    </fieldset>
  );
}
