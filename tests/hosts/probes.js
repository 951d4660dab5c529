// Scripts that report a deck's state without a browser driver, since a driver fakes key presses and the focus.

/** An element's step, the size of job B, and where that job's handle is, in fractions of the element's box. */
export function inspect(view) {
  const whole = view.getBoundingClientRect();
  const box = view.shadowRoot?.querySelector('[aria-label="Size of job B"]')?.getBoundingClientRect();
  const at = box && [
    (box.x + box.width / 2 - whole.x) / whole.width,
    (box.y + box.height / 2 - whole.y) / whole.height,
  ];
  return { step: view.steps?.[view.step]?.id, size: view.document?.jobs[1].size, at };
}

/** In each saved slide: posts that to the deck. */
export function inFrame(inspect) {
  setInterval(
    () => parent.postMessage({ probe: inspect(document.querySelector("roundsmith-view")) }, "*"),
    100,
  );
}

/** In the deck: writes its state into the window's title. */
export function inDeck(inspect) {
  const heard = new Map();
  const loaded = Date.now();
  let origin;
  addEventListener("message", ({ source, data }) => data?.probe && heard.set(source, data.probe));
  addEventListener("mousemove", (event) => {
    origin = [event.screenX - event.clientX, event.screenY - event.clientY];
  });
  setInterval(() => {
    const page = location.hash.match(/^#\/?(\d+)/) ?? location.pathname.match(/^\/(\d+)$/);
    const slide = window.Reveal ? Reveal.getIndices().h : Number(page?.[1] ?? 1) - 1;
    const holder =
      ".slides .present, .bespoke-marp-active, #slideshow > .slidev-page:not([style*='display: none'])";
    const embed = document.querySelector(`:is(${holder}) :is(iframe, roundsmith-view)`);
    const { step, size, at } = (embed?.shadowRoot ? inspect(embed) : heard.get(embed?.contentWindow)) ?? {};
    const { x, y, width, height } = embed?.getBoundingClientRect() ?? {};
    const place = ([across, down]) => [x + across * width, y + down * height].map(Math.round);
    const covers = ".reveal.paused, .bespoke-marp-overview[data-open='1'], .backdrop-blur-5px";
    const covered = [...document.querySelectorAll(covers)].some((cover) => cover.getClientRects().length > 0);
    const full = document.fullscreenElement !== null;
    const state = {
      loaded,
      origin,
      slide,
      step,
      size,
      covered,
      full,
      handle: at && place(at),
      blank: at && place([0.6, 0.02]),
    };
    document.title = `<<${JSON.stringify(state)}>>`;
  }, 100);
}
