// A panel that can be panned and zoomed: a ground that stays, and marks that change over it.

import { Layer } from "./layer.js";

const MOST_ZOOM = 5000;
const LEAST_ZOOM = 0.2;

/** A ground with more markup than this is redrawn only when the view has come to rest. */
const HEAVY = 30_000;
const REST_MS = 120;

export class Stage {
  #ground;
  #marks;
  #heavy = false;
  #timer = 0;
  #view = null;

  constructor(section) {
    this.element = section.querySelector(".stage");
    this.#ground = new Layer(section.querySelector(".ground"));
    this.#marks = new Layer(section.querySelector(".marks"));
    section.querySelector("button").addEventListener("click", () => this.fit());
    new ResizeObserver(() => this.fit()).observe(this.element);
  }

  /** The size of a screen pixel in the drawing. */
  get pixel() {
    return 1 / this.#view.zoom;
  }

  get ready() {
    return this.#view !== null;
  }

  showGround(markup) {
    this.#ground.load(markup);
    this.#heavy = markup.length > HEAVY;
    this.fit();
  }

  showMarks(markup) {
    this.#marks.load(markup);
    if (this.ready) this.#marks.draw(this.#view);
    else this.fit();
  }

  /** Returns the place in the drawing that lies under the pointer. */
  locate({ clientX, clientY }) {
    const { left, top } = this.element.getBoundingClientRect();
    const { x, y, zoom } = this.#view;
    return { x: x + (clientX - left) / zoom, y: y + (clientY - top) / zoom };
  }

  fit() {
    const frame = this.#ground.frame ?? this.#marks.frame;
    const { width, height } = this.element.getBoundingClientRect();
    if (!frame || width * height === 0) return;
    const zoom = Math.min(width / frame.width, height / frame.height);
    const x = frame.x + (frame.width - width / zoom) / 2;
    const y = frame.y + (frame.height - height / zoom) / 2;
    this.#view = { x, y, width, height, zoom };
    this.#marks.draw(this.#view);
    this.#ground.draw(this.#view);
  }

  /** Zooms by a factor, and brings a place in the drawing under the pointer. */
  move(place, pointer, factor = 1) {
    const zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, this.#view.zoom * factor));
    this.#view = { ...this.#view, zoom };
    const under = this.locate(pointer);
    this.#view.x += place.x - under.x;
    this.#view.y += place.y - under.y;
    this.#marks.draw(this.#view);
    if (this.#heavy) {
      this.#ground.slide(this.#view);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#ground.draw(this.#view), REST_MS);
    } else {
      this.#ground.draw(this.#view);
    }
  }
}
