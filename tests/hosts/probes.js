// Scripts that let a browser be watched with no driver, which would bring keys and a focus of its own.

/** In each saved slide: tells the deck its step, the size of job B, and where that job's handle is. */
export function inFrame() {
  setInterval(() => {
    const view = document.querySelector("roundsmith-view");
    const box = view.shadowRoot?.querySelector('[aria-label="Size of job B"]')?.getBoundingClientRect();
    const at = box && [(box.x + box.width / 2) / innerWidth, (box.y + box.height / 2) / innerHeight];
    const [step, size] = [view.steps?.[view.step]?.id, view.document?.jobs[1].size];
    parent.postMessage({ probe: { step, size, at } }, "*");
  }, 100);
}

/** In the deck: writes its state into the window's title. */
export function inDeck() {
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
    const frame = document.querySelector(`:is(${holder}) iframe`);
    const { step, size, at } = heard.get(frame?.contentWindow) ?? {};
    const { x, y, width, height } = frame?.getBoundingClientRect() ?? {};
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
