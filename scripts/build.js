import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { run } from "./run.js";
import { unlinkPackages } from "./unlink-packages.js";

const BUILD_DIR = process.env.COFFER_BUILD_DIR || ".next";
const STAMP = join(BUILD_DIR, "coffer-source-hash");
const SOURCE_FOLDERS = ["app", "components", "db", "public", "scripts", "server"];

// A build empties its folder first, so the name must never be that of a folder of source or data.
if (!/^\.next[\w-]*$/.test(BUILD_DIR)) {
  console.error("COFFER_BUILD_DIR must be a name that starts with .next, such as .next-staging.");
  process.exit(1);
}

/** The bundled process entry. */
export const ENTRY = resolve(BUILD_DIR, "coffer/main.mjs");

function sourceHash() {
  const settings = readdirSync(".").filter((name) => /(?<!\.d)\.(ts|js|mjs|json)$/.test(name));
  const sources = SOURCE_FOLDERS.filter((folder) => existsSync(folder)).flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash("sha256");
  for (const file of [...settings, ...sources].sort()) {
    if (!file.endsWith(".test.ts") && statSync(file).isFile()) hash.update(`\0${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

export const isBuilt = () => existsSync(STAMP) && readFileSync(STAMP, "utf8") === sourceHash();

/** Says whether it succeeded. */
export async function build() {
  console.log("Building Coffer. This happens only when the source has changed…");
  const hash = sourceHash();
  rmSync(STAMP, { force: true });
  if (!(await run("next", ["build"], { NODE_ENV: "production" }))) return false;
  // In a container or on CI, Next leaves this empty folder in the checkout.
  if (existsSync("cache") && readdirSync("cache").length === 0) rmSync("cache", { recursive: true });
  unlinkPackages(BUILD_DIR);
  copyFileSync(
    "node_modules/@scalar/fastify-api-reference/dist/js/standalone.js",
    join(BUILD_DIR, "reference-viewer.js"),
  );
  const bundled = await run("esbuild", [
    "server/cli/main.ts",
    ...[`--outdir=${dirname(ENTRY)}`, "--out-extension:.js=.mjs", "--splitting"],
    ...["--bundle", "--packages=external", "--platform=node", "--format=esm", "--target=node20", "--log-level=warning"],
  ]);
  if (bundled) writeFileSync(STAMP, hash);
  return bundled;
}
