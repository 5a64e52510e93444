// One SVG drawing whose lines, dots and letters keep their size on the screen at any zoom.

const SIZES = ["stroke-width", "r", "font-size", "dx", "dy"];

export class Layer {
  #sizes = [];

  constructor(holder) {
    this.holder = holder;
    this.svg = null;
  }

  /** Shows an SVG document, and keeps the part of the page that it covers as `frame`. */
  load(markup) {
    this.svg = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
    const { x, y, width, height } = this.svg.viewBox.baseVal;
    this.frame = { x, y, width, height };
    this.#sizes = SIZES.flatMap((name) =>
      [...this.svg.querySelectorAll(`[${name}]`)].map((element) => ({
        element,
        name,
        size: Number(element.getAttribute(name)),
      })),
    );
    this.holder.replaceChildren(this.svg);
  }

  /** Draws the view: its top left corner, its size on the screen, and the pixels to a unit. */
  draw(view) {
    const { x, y, width, height, zoom } = view;
    this.drawn = view;
    this.holder.style.transform = "";
    this.svg?.setAttribute("viewBox", `${x} ${y} ${width / zoom} ${height / zoom}`);
    for (const { element, name, size } of this.#sizes) {
      // Hairlines thicken a little as the cells between them grow.
      const power = element.tagName === "path" ? 0.85 : 1;
      element.setAttribute(name, size / zoom ** power);
    }
  }

  /** Shifts and scales what was last drawn to match the view, which is far quicker than drawing. */
  slide({ x, y, zoom }) {
    const scale = zoom / this.drawn.zoom;
    const left = (this.drawn.x - x) * zoom;
    const top = (this.drawn.y - y) * zoom;
    this.holder.style.transform = `translate(${left}px, ${top}px) scale(${scale})`;
  }
}
