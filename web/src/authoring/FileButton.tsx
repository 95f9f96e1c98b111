import { useRef } from "preact/hooks";

export function FileButton({
  words,
  accept,
  onFile,
}: {
  words: string;
  accept?: string;
  onFile: (file: File) => void;
}) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {words}
      </button>
      <input
        ref={picker}
        type="file"
        accept={accept}
        hidden
        onChange={({ currentTarget: input }) => {
          const [file] = input.files ?? [];
          if (file) onFile(file);
          input.value = "";
        }}
      />
    </>
  );
}
