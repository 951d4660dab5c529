// Runs in the page before Roundsmith does, and records what the browser benchmark reads.

/**
 * @typedef {object} Probe
 * @property {number[]} frames How long each animation frame that painted the stage took.
 * @property {boolean} rasterise Whether a frame waits for its pixels.
 * @property {{ moved: number, solved: number, painted: number }[]} edits
 * @property {number[]} longTasks
 * @property {WebAssembly.Memory[]} memories
 */

export function install() {
  /** @type {Probe} */
  const probe = { frames: [], rasterise: false, edits: [], longTasks: [], memories: [] };
  Object.assign(window, { probe });

  /** @type {CanvasRenderingContext2D | undefined} */
  let painted;
  const { fillText } = CanvasRenderingContext2D.prototype;
  /** @param {string} text @param {number} x @param {number} y */
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    if (this.canvas.part.contains("stage")) painted = this;
    const edit = probe.edits.at(-1);
    if (painted === this && edit?.solved && !edit.painted) {
      queueMicrotask(() => {
        edit.painted ||= performance.now();
      });
    }
    fillText.call(this, text, x, y);
  };
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      painted = undefined;
      callback(time);
      const context = /** @type {CanvasRenderingContext2D | undefined} */ (painted);
      if (!context) return;
      if (probe.rasterise) context.getImageData(0, 0, 1, 1);
      probe.frames.push(performance.now() - start);
    });
  addEventListener(
    "pointermove",
    () => probe.edits.push({ moved: performance.now(), solved: 0, painted: 0 }),
    true,
  );
  const solved = () => {
    const edit = probe.edits.at(-1);
    if (edit) edit.solved ||= performance.now();
  };
  addEventListener("report", solved, true);
  new PerformanceObserver((list) =>
    probe.longTasks.push(...list.getEntries().map((task) => task.duration)),
  ).observe({
    type: "longtask",
  });

  /** @param {WebAssembly.Memory[]} memories */
  const watchMemories = (memories) => {
    /** @param {WebAssembly.Instance} made */
    const note = (made) => {
      if (made.exports?.analyze) memories.push(/** @type {WebAssembly.Memory} */ (made.exports.memory));
      return made;
    };
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct: (kind, args) => note(Reflect.construct(kind, args)),
    });
    WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
      apply: (call, self, args) => Reflect.apply(call, self, args).then(note),
    });
  };
  watchMemories(probe.memories);
  const prelude = `self.probe = { memories: [] }; (${watchMemories})(probe.memories);`;
  window.Blob = new Proxy(Blob, {
    construct: (kind, [parts, options]) =>
      new kind(options?.type === "text/javascript" ? [prelude, ...parts] : parts, options),
  });
}
