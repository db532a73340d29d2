"use strict";
// Pans and zooms each map. A point p of the SVG is shown at shift + zoom * p.
for (const map of document.querySelectorAll(".map")) {
  const MOST_ZOOM = 32;
  const frame = map.querySelector(".frame");
  const panes = [...frame.querySelectorAll(".pane")];
  const tabs = [...map.querySelectorAll(".views button")];
  const home = panes[0].querySelector("svg").viewBox.baseVal;
  const middle = { x: home.x + home.width / 2, y: home.y + home.height / 2 };
  const pointers = new Map();
  const shift = { x: 0, y: 0 };
  let zoom = 1;

  const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
  const pixelsPerUnit = () =>
    Math.min(frame.clientWidth / home.width, frame.clientHeight / home.height);

  // The middle of the frame stays over the plan, so that the map cannot be lost.
  function draw() {
    shift.x = clamp(shift.x, middle.x - zoom * (home.x + home.width), middle.x - zoom * home.x);
    shift.y = clamp(shift.y, middle.y - zoom * (home.y + home.height), middle.y - zoom * home.y);
    const pixels = zoom * pixelsPerUnit();
    frame.style.setProperty("--view", `translate(${shift.x}px, ${shift.y}px) scale(${zoom})`);
    frame.style.setProperty("--pin", (frame.clientWidth < 600 ? 0.85 : 1.1) / pixels);
    frame.classList.toggle("zoomed", zoom > 1);
    frame.classList.toggle("close", zoom >= 4);
    const mostM = (110 / pixels) * frame.dataset.metres;
    const decadeM = 10 ** Math.floor(Math.log10(mostM));
    const lengthM = decadeM * Math.floor(mostM / decadeM);
    const scale = frame.querySelector(".scale");
    scale.style.width = `${(110 * lengthM) / mostM}px`;
    scale.textContent = `${+lengthM.toPrecision(1)} m`;
  }

  function pan(rightPixels, downPixels) {
    shift.x += rightPixels / pixelsPerUnit();
    shift.y += downPixels / pixelsPerUnit();
    draw();
  }

  // What is under the given point of the screen, or else in the middle, stays there.
  function zoomBy(factor, screen) {
    const box = frame.getBoundingClientRect();
    const x = middle.x + (screen ? (screen.x - box.x - box.width / 2) / pixelsPerUnit() : 0);
    const y = middle.y + (screen ? (screen.y - box.y - box.height / 2) / pixelsPerUnit() : 0);
    const next = clamp(zoom * factor, 1, MOST_ZOOM);
    shift.x = next > 1 ? x - ((x - shift.x) * next) / zoom : 0;
    shift.y = next > 1 ? y - ((y - shift.y) * next) / zoom : 0;
    zoom = next;
    draw();
  }

  function show(view) {
    panes.forEach((pane, i) => pane.classList.toggle("behind", i !== view));
    tabs.forEach((tab, i) => tab.setAttribute("aria-pressed", i === view));
  }

  const placeOf = (event) => ({ x: event.clientX, y: event.clientY });
  const distance = (a, b) => Math.max(1, Math.hypot(a.x - b.x, a.y - b.y));
  const onControl = (event) => event.target.closest("button") !== null;

  frame.addEventListener("pointerdown", (event) => {
    if (!onControl(event) && event.button === 0) {
      frame.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, placeOf(event));
    }
  });
  frame.addEventListener("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (from) {
      const to = placeOf(event);
      const other = [...pointers.values()].find((place) => place !== from);
      pointers.set(event.pointerId, to);
      pan((to.x - from.x) / pointers.size, (to.y - from.y) / pointers.size);
      if (other) {
        const between = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
        zoomBy(distance(to, other) / distance(from, other), between);
      }
    }
  });
  for (const end of ["pointerup", "pointercancel"]) {
    frame.addEventListener(end, (event) => pointers.delete(event.pointerId));
  }
  // With the whole map in view, the wheel scrolls on down the page.
  frame.addEventListener("wheel", (event) => {
    if (zoom > 1 || event.deltaY < 0) {
      event.preventDefault();
      const pixels = event.deltaMode === 0 ? event.deltaY : 30 * event.deltaY;
      zoomBy(2 ** clamp(-pixels / 240, -1, 1), placeOf(event));
    }
  }, { passive: false });
  frame.addEventListener("dblclick", (event) => onControl(event) || zoomBy(2, placeOf(event)));
  frame.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] };
    if (step[event.key]) {
      event.preventDefault();
      pan(...step[event.key]);
    }
  });
  for (const button of frame.querySelectorAll("[data-zoom]")) {
    button.addEventListener("click", () => zoomBy(Number(button.dataset.zoom)));
  }
  tabs.forEach((tab, i) => tab.addEventListener("click", () => show(i)));

  map.classList.add("live");
  show(0);
  draw();
  new ResizeObserver(draw).observe(frame);
}
