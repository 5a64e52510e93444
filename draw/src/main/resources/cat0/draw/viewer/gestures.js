// What the pointer does on a stage: zoom, pan, and, where there are ends, click and drag them.

const GRIP_PIXELS = 12;
const SLIP_PIXELS = 4;
const ZOOM_PER_PIXEL = 0.002;
const PIXELS_PER_LINE = 30;

/** Lets a stage be moved. `ends`, if given, is told `drag(index, place)` and `click(place)`. */
export function listen(stage, ends) {
  const { element } = stage;
  let press = null;

  /** Returns the index of the nearest end within reach of the pointer, or -1. */
  function gripped(event) {
    if (!ends) return -1;
    const { x, y } = stage.locate(event);
    const distances = [...element.querySelectorAll(".end")].map((dot) =>
      Math.hypot(dot.cx.baseVal.value - x, dot.cy.baseVal.value - y),
    );
    const least = Math.min(...distances);
    return least <= GRIP_PIXELS * stage.pixel ? distances.lastIndexOf(least) : -1;
  }

  function on(type, handler) {
    element.addEventListener(type, (event) => stage.ready && handler(event), { passive: false });
  }

  on("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : PIXELS_PER_LINE);
    stage.move(stage.locate(event), event, Math.exp(-pixels * ZOOM_PER_PIXEL));
  });

  on("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    element.setPointerCapture(event.pointerId);
    press = { event, place: stage.locate(event), end: gripped(event), moved: false };
  });

  on("pointermove", (event) => {
    if (!press) {
      element.classList.toggle("grips", gripped(event) >= 0);
    } else if (event.isPrimary) {
      const slip = Math.hypot(
        event.clientX - press.event.clientX,
        event.clientY - press.event.clientY,
      );
      press.moved ||= slip > SLIP_PIXELS;
      if (press.moved && press.end >= 0) ends.drag(press.end, stage.locate(event));
      else if (press.moved) stage.move(press.place, event);
    }
  });

  on("pointerup", () => {
    if (press && !press.moved) ends?.click(press.place);
    press = null;
  });

  on("pointercancel", () => {
    press = null;
  });
}
