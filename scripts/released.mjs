// Builds the released commit from this clone's history, once, for whatever is compared with it.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const RELEASED = "d80afda";

/** The address of that commit's dist/. */
export function releasedDist() {
  const folder = new URL(`../target/released-${RELEASED}/`, import.meta.url);
  const [root, cwd] = [fileURLToPath(new URL("..", import.meta.url)), fileURLToPath(folder)];
  if (!existsSync(new URL("dist/font-LICENSE.txt", folder))) {
    console.error(`==> Building commit ${RELEASED} to compare with (once; about three minutes)`);
    let archive;
    try {
      archive = execFileSync("git", ["archive", RELEASED], { cwd: root, maxBuffer: 1e9 });
    } catch {
      throw new Error(
        `Commit ${RELEASED} is not in this clone. If it is shallow, run: git fetch --unshallow`,
      );
    }
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x"], { cwd, input: archive });
    execFileSync("bash", ["build.sh"], { cwd, stdio: ["inherit", process.stderr, "inherit"] });
  }
  return new URL("dist/", folder);
}
