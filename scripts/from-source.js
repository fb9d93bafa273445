import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { stopWithNpm } from "./stop-with-npm.js";

// The `coffer` command in a checkout. The scripts work from its folder, and the command from the user's.
const [usersFolder, checkout] = [process.cwd(), fileURLToPath(new URL("..", import.meta.url))];
process.chdir(checkout);
const { build, ENTRY, isBuilt } = await import("./build.js");
const { installIfNeeded } = await import("./install.js");
const { runOrExit } = await import("./run.js");

const args = process.argv.slice(2);
const unbuilt = (...more) =>
  runOrExit(
    "tsx",
    ["--tsconfig", resolve("tsconfig.json"), resolve("server/cli/main.ts"), ...args, ...more],
    {},
    usersFolder,
  );

stopWithNpm();
await installIfNeeded();
if (!isBuilt()) {
  // Only serving needs a build, and making one would take the old one from under a Coffer that is running.
  if (args[0] !== "start" || args.some((arg) => arg.startsWith("-"))) {
    await unbuilt();
    process.exit();
  }
  await unbuilt("--check");
  if (!(await build())) process.exit(1);
}
process.chdir(usersFolder);
await import(pathToFileURL(ENTRY).href);
