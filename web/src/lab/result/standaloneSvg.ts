const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 10;
const OF_SHAPES = ["fill", "opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin"];
const OF_TEXT = ["fill", "font-family", "font-size", "font-style", "font-weight"];

/** A drawing as a file that needs no style sheet: whatever the page's styles give an element becomes its attributes. */
export function standaloneSvg(drawing: SVGSVGElement, title: string): string {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const backing = copy.querySelector(".backing");
  const copies = copy.querySelectorAll("*");
  drawing.querySelectorAll("*").forEach((element, i) => {
    const twin = copies[i];
    twin?.removeAttribute("class");
    if (!twin || element instanceof SVGGElement) return;
    const style = getComputedStyle(element);
    const text = element instanceof SVGTextContentElement;
    for (const name of text ? OF_TEXT : OF_SHAPES)
      twin.setAttribute(name, style.getPropertyValue(name).replace(/(?<=\d)px/g, ""));
    if (text) separateHalo(twin, style.stroke !== "none");
  });
  // A grid diagram moves its names along as it is scrolled.
  const names = [...drawing.querySelectorAll("*")].findIndex((element) => element.matches(".names"));
  copies[names]?.removeAttribute("transform");
  backing?.remove();

  const box = drawing.getBoundingClientRect();
  const [width, height] = [Math.ceil(box.width) + 2 * MARGIN, Math.ceil(box.height) + 2 * MARGIN];
  set(copy, { width, height, viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}` });
  const heading = document.createElementNS(SVG, "title");
  heading.textContent = title;
  const paper = document.createElementNS(SVG, "rect");
  set(paper, { x: -MARGIN, y: -MARGIN, width, height, fill: "white" });
  copy.prepend(heading, paper);
  return new XMLSerializer().serializeToString(copy) + "\n";
}

/** Office programs ignore paint-order, and would paint a label's halo over it. So the halo is a copy, beneath. */
function separateHalo(label: Element, hasHalo: boolean) {
  if (hasHalo) {
    const halo = label.cloneNode(true) as Element;
    set(halo, { fill: "white", stroke: "white", "stroke-width": 3, "stroke-linejoin": "round" });
    label.before(halo);
  }
  label.setAttribute("stroke", "none");
}

function set(element: Element, attributes: Record<string, string | number>) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}
