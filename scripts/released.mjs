// Builds a released commit from this clone's history, once, for whatever is compared with it.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The latest release. */
export const RELEASED = "a03e328";

/** The address of a commit's dist/. */
export function releasedDist(commit = RELEASED) {
  const folder = new URL(`../target/released-${commit}/`, import.meta.url);
  const [root, cwd] = [fileURLToPath(new URL("..", import.meta.url)), fileURLToPath(folder)];
  if (!existsSync(new URL("dist/font-LICENSE.txt", folder))) {
    console.error(`==> Building commit ${commit} to compare with (once; about three minutes)`);
    let archive;
    try {
      archive = execFileSync("git", ["archive", commit], { cwd: root, maxBuffer: 1e9 });
    } catch {
      throw new Error(`Commit ${commit} is not in this clone. If it is shallow, run: git fetch --unshallow`);
    }
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x"], { cwd, input: archive });
    execFileSync("bash", ["build.sh"], { cwd, stdio: ["inherit", process.stderr, "inherit"] });
  }
  return new URL("dist/", folder);
}
