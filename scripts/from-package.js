import { stopWithNpm } from "./stop-with-npm.js";

// The `coffer` command in an installed package, which has one build and no source.
delete process.env.COFFER_BUILD_DIR;
stopWithNpm();
await import("../.next/coffer/main.mjs");
