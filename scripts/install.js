import { existsSync, readFileSync } from "node:fs";
import { requireNode } from "./node-version.js";
import { runOrExit } from "./run.js";

/** npm's own record of what it put in node_modules, written when an install has finished. */
const INSTALLED = "node_modules/.package-lock.json";

const packagesIn = (file) => JSON.parse(readFileSync(file, "utf8")).packages;

function matchesLockfile() {
  const installed = packagesIn(INSTALLED);
  return Object.entries(packagesIn("package-lock.json")).every(([path, { version, optional }]) =>
    installed[path] ? installed[path].version === version : path === "" || optional,
  );
}

export async function installIfNeeded() {
  requireNode();
  const fresh = !existsSync(INSTALLED);
  if (!fresh && matchesLockfile()) return;
  console.log("Installing packages…");
  // The build tools are development packages, which NODE_ENV=production would leave out.
  const options = ["--include=dev", "--include=optional", "--ignore-scripts", "--loglevel=error"];
  await runOrExit("npm", [...(fresh ? ["ci"] : ["install", "--no-save"]), ...options]);
}
