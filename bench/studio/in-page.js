// These functions are sent to the browser as text, so each stands alone.

/**
 * Sends one synthetic event in each animation frame, and gives the frames per second. The path depends on the time
 * alone, so a slow contestant travels as far as a quick one. `doubling` is the wheel's delta that doubles the zoom.
 */
export async function frameRate({ selector, doubling, gesture, doublings, seconds }) {
  const target = document.querySelector(selector);
  const { left, top, width, height } = target.getBoundingClientRect();
  const [x, y] = [left + width / 2, top + height / 2];
  const send = (Kind, type, more) =>
    target.dispatchEvent(
      new Kind(type, { bubbles: true, cancelable: true, view: window, clientX: x, clientY: y, ...more }),
    );
  const picture = () =>
    [...target.parentElement.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL()).join();
  let level = 0;
  function zoomTo(next) {
    // Cytoscape clamps the first few deltas that are large.
    const steps = Math.ceil(20 * Math.abs(next - level));
    for (let i = 0; i < steps; i++)
      send(WheelEvent, "wheel", { deltaY: (doubling * (level - next)) / steps });
    level = next;
  }
  const rest = () => new Promise((resolve) => setTimeout(resolve, 2000));

  if (gesture === "pan") zoomTo(doublings);
  await rest();
  const before = picture();
  if (gesture === "pan") send(MouseEvent, "mousedown", { buttons: 1 });
  const start = performance.now();
  let [frames, elapsed] = [0, 0];
  for (; elapsed < seconds; frames++, elapsed = (performance.now() - start) / 1000) {
    const turn = (0.9 * Math.PI * elapsed) / seconds;
    if (gesture === "zoom") zoomTo(doublings * Math.sin(turn));
    else
      send(MouseEvent, "mousemove", {
        buttons: 1,
        clientX: x + 200 * Math.sin(4 * turn + 0.1),
        clientY: y + 100 * Math.sin(6 * turn),
      });
    await new Promise(requestAnimationFrame);
  }
  const hasMoved = picture() !== before;
  if (gesture === "pan") for (const type of ["mousemove", "mouseup"]) send(MouseEvent, type, { buttons: 1 });
  zoomTo(0);
  if (!hasMoved) throw new Error(`The ${gesture} moved nothing.`);
  return frames / elapsed;
}

/** Counts layouts, and keeps the longest gap between two frames while one is under way. */
export function watchLayouts() {
  const seen = { layouts: 0, milliseconds: 0, longestFrame: 0 };
  window.seen = seen;
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...message) {
    seen.layouts++;
    const start = performance.now();
    let [last, isDone] = [start, false];
    this.addEventListener("message", () => (isDone = true), { once: true, capture: true });
    requestAnimationFrame(function tick() {
      if (isDone) return;
      const now = performance.now();
      Object.assign(seen, {
        milliseconds: now - start,
        longestFrame: Math.max(seen.longestFrame, now - last),
      });
      last = now;
      requestAnimationFrame(tick);
    });
    return post.apply(this, message);
  };
}

/** Clicks a button, and gives the milliseconds until the whole map is painted again. */
export async function repaintTime(label) {
  const start = performance.now();
  document.querySelector(`button[aria-label="${label}"]`).click();
  do await new Promise(requestAnimationFrame);
  while (document.querySelector("canvas[aria-busy=true]"));
  return performance.now() - start;
}

/** The same nodes, places and radii, with Cytoscape's cheapest edges and no labels. */
export async function drawWithCytoscape({ nodes, edges, options }) {
  document.body.innerHTML = '<div id="map" style="position: fixed; inset: 0"></div>';
  const cy = cytoscape({
    container: document.getElementById("map"),
    elements: [
      ...nodes.map(({ id, x, y, r }) => ({ data: { id, size: 2 * r }, position: { x, y } })),
      ...edges.map(({ from, to }) => ({ data: { source: from, target: to } })),
    ],
    style: [
      // Every press then pans, and none makes an element active, which would throw away the cached layers.
      { selector: "*", style: { events: "no" } },
      { selector: "node", style: { width: "data(size)", height: "data(size)" } },
      { selector: "edge", style: { "curve-style": "haystack", width: 1 } },
    ],
    layout: { name: "preset" },
    ...options,
  });

  await new Promise((resolve) => cy.one("render", resolve));
}
