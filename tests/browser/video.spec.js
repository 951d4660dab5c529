// The video, as FFmpeg reads it.
import { readFileSync } from "node:fs";
import { difference, run, saved } from "./files.js";
import { expect, exported, goTo, open, settled, stepId, test } from "./fixtures.js";

const RANGE = { from: "buckets-open", to: "buckets-pour-1" };

const probe = (path) =>
  JSON.parse(
    run("ffprobe", ..."-v error -of json -show_streams -show_format -show_packets".split(" "), path),
  );

function frameAt(path, seconds) {
  run("ffmpeg", "-v", "error", "-y", "-ss", String(seconds), "-i", path, "-frames:v", "1", `${path}.png`);
  return ["png", readFileSync(`${path}.png`)];
}

for (const [format, codec] of Object.entries({ mp4: "h264", webm: "vp9" })) {
  test(`${format} is 1080p, moves, and rests on each step for as long as its caption takes`, async ({
    page,
  }) => {
    const view = await open(page, "example=tour&theme=dark");
    const path = saved(await exported(view, format, RANGE), `film.${format}`);
    const { streams, packets, format: whole } = probe(path);
    expect(streams.map(({ codec_name, width, height }) => [codec_name, width, height])).toEqual([
      [codec, 1920, 1080],
    ]);
    expect(streams[0]).toMatchObject({ pix_fmt: "yuv420p", color_range: "tv", color_space: "bt709" });
    const times = packets.map(({ pts_time }) => Number(pts_time));
    const moving = times.filter((time, at) => times[at + 1] - time < 0.04);
    expect(moving.length).toBeGreaterThan(20);

    const rests = {
      [RANGE.from]: [0, moving[0]],
      [RANGE.to]: [moving.at(-1) + 0.03, Number(whole.duration)],
    };
    for (const [id, [start, end]] of Object.entries(rests)) {
      await goTo(view, id);
      const caption = await view.evaluate(({ steps, step }) => steps[step].caption);
      expect(caption.length / (end - start)).toBeLessThanOrEqual(20);
      expect(
        await difference(page, frameAt(path, start + 1), ["png", await exported(view, "png")]),
      ).toBeLessThan(2.5);
    }
    expect(await difference(page, frameAt(path, moving[10]), frameAt(path, moving[20]))).toBeGreaterThan(0.5);
  });
}

test("the muxer is loaded once, however many videos are made", async ({ page }) => {
  const view = await open(page, "example=gap");
  await page.evaluate(() => {
    window.scripts = 0;
    document.head.addEventListener("mux", () => scripts++, { capture: true });
  });
  for (const format of ["mp4", "webm"]) await exported(view, format, { from: 0, to: 0 });
  expect(await page.evaluate(() => scripts)).toBe(1);
});

test("a long video shows progress, leaves the page working, and can be cancelled", async ({ page }) => {
  const view = await open(page, "example=tour");
  await view.evaluate((element) => {
    window.halt = new AbortController();
    const onProgress = (fraction) => Object.assign(window, { fraction });
    window.outcome = element.export("mp4", { signal: halt.signal, onProgress }).catch(({ code }) => code);
  });
  await page.waitForFunction(() => window.fraction > 0);
  await page.keyboard.press("PageDown");
  expect(await stepId(view)).toBe("problem-schedule");
  expect(await page.evaluate(() => [fraction < 1, halt.abort()][0])).toBe(true);
  expect(await page.evaluate(() => outcome)).toBe("cancelled");
});

test("without H.264 the page offers WebM, and without an encoder it says why", async ({ page }) => {
  const view = await open(page);
  await page.evaluate(() => {
    const ask = VideoEncoder.isConfigSupported.bind(VideoEncoder);
    VideoEncoder.isConfigSupported = async (config) =>
      /^avc/.test(config.codec) ? { supported: false } : ask(config);
  });
  await expect(exported(view, "mp4", RANGE)).rejects.toThrow(/cannot encode H\.264.*“webm”/);
  await view.getByRole("button", { name: "Export" }).click();
  await expect(view.getByRole("button", { name: /^Video \(WebM\)/ })).toBeEnabled();
  await page.keyboard.press("Escape");

  await page.evaluate(() => delete window.VideoEncoder);
  await view.getByRole("button", { name: "Export" }).click();
  await expect(view.getByRole("button", { name: /^Video This browser has no video encoder/ })).toBeDisabled();
});

test("a content security policy that forbids the muxer is named, and spares the PPTX", async ({
  page,
  site,
}) => {
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'";
  const html = '<roundsmith-view></roundsmith-view><script src="roundsmith-view.js"></script>';
  await page.goto(site.page(html, { "content-security-policy": policy }));
  const view = await settled(page);
  await expect(exported(view, "mp4", RANGE)).rejects.toThrow(/content security policy/);
  expect((await exported(view, "pptx", RANGE)).toString("latin1", 0, 2)).toBe("PK");
});
