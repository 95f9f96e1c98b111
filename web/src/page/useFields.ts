import { useState } from "preact/hooks";

type TextKey<T> = { [K in keyof T]: T[K] extends string ? K : never }[keyof T] & string;

export interface Fields<T> {
  values: T;
  change: (some: Partial<T>) => void;
  /** The props of a text field, which is named as in the request. */
  text: (name: TextKey<T>) => { name: string; value: string; onInput: (value: string) => void };
  /** The props of a menu. */
  choice: <K extends keyof T & string>(name: K) => { name: K; value: T[K]; onChange: (value: T[K]) => void };
}

/** What a form holds. */
export function useFields<T extends object>(initial: T): Fields<T> {
  const [values, setValues] = useState(initial);
  const setter = (name: string) => (value: unknown) => setValues((last) => ({ ...last, [name]: value }));
  return {
    values,
    change: (some) => setValues((last) => ({ ...last, ...some })),
    text: (name) => ({ name, value: values[name] as string, onInput: setter(name) }),
    choice: (name) => ({ name, value: values[name], onChange: setter(name) }),
  };
}
