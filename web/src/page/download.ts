export function download(name: string, type: string, content: string | Blob) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves a file from the server, under a name made of a title's words. */
export async function save(title: string, extension: string, coming: Promise<Blob>) {
  const file = await coming;
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["pinchlab"];
  download(`${words.join("-")}.${extension}`, file.type, file);
}
