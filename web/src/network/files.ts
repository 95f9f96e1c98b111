/** The diagram as a file, less the layer that is there to be clicked. */
export function svgText(diagram: SVGSVGElement): string {
  const copy = diagram.cloneNode(true) as SVGSVGElement;
  copy.querySelectorAll(".controls, .backing").forEach((layer) => layer.remove());
  copy.querySelector(".names")?.removeAttribute("transform");
  return new XMLSerializer().serializeToString(copy) + "\n";
}

/** Notepad and PowerShell can save UTF-16 or Windows-1252. */
export async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
