import { installIfNeeded } from "./install.js";
import { runOrExit } from "./run.js";
import { stopWithNpm } from "./stop-with-npm.js";

stopWithNpm();
await installIfNeeded();
await runOrExit("tsx", ["server/cli/main.ts", "start", "--check"]);
// Next reloads pages in place. A change to what the entry itself imports restarts the process.
await runOrExit("tsx", ["watch", "--clear-screen=false", "server/cli/main.ts", "start", "--dev"], {
  NODE_ENV: "development",
});
