// Reading exported files back.
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { dist, root, test } from "./fixtures.js";

export function saved(bytes, name) {
  const path = test.info().outputPath(name);
  writeFileSync(path, bytes);
  return path;
}

export const output = (tool, ...args) => execFileSync(tool, args, { maxBuffer: 2 ** 28 });
export const run = (tool, ...args) => String(output(tool, ...args));

/** A PPTX, as python-pptx reads it. */
export function readPptx(path) {
  const env = { ...process.env, PYTHONPATH: join(root, "target/python") };
  const script = join(root, "tests/browser/read-pptx.py");
  return JSON.parse(execFileSync("python3", [script, path], { env, maxBuffer: 2 ** 28 }));
}

/** The mean difference of two pictures, from 0 to 255, at a size where antialiasing does not count. */
export const difference = (page, ...pictures) =>
  page.evaluate(
    async (addresses) => {
      const pixels = async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const context = new OffscreenCanvas(320, 180).getContext("2d");
        context.imageSmoothingQuality = "high";
        context.drawImage(image, 0, 0, 320, 180);
        return context.getImageData(0, 0, 320, 180).data;
      };
      const [a, b] = await Promise.all(addresses.map(pixels));
      return a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;
    },
    pictures.map(([type, bytes]) => `data:image/${type};base64,${bytes.toString("base64")}`),
  );

/** Runs the built command, with `input` on its standard input. */
export function command(args, input = "") {
  const { status, stdout, stderr } = spawnSync("node", [dist("roundsmith-command.mjs"), ...args.split(" ")], {
    input,
    cwd: test.info().outputPath(),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** What `examples/check_certificate.py` says. With `-I -S`, Python finds only its standard library. */
export function checkCertificate(certificate) {
  const script = join(root, "examples/check_certificate.py");
  const { status, stdout, stderr } = spawnSync("python3", ["-I", "-S", script, "-"], {
    input: JSON.stringify(certificate),
    encoding: "utf8",
  });
  return `${status} ${stdout}${stderr}`.trim();
}
