import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

/** The bundled headless shell where it runs, since it is several times lighter than a whole browser. */
async function findChromium(): Promise<string | undefined> {
  if (process.platform === "linux" && process.arch === "x64") {
    // The package unpacks the shared libraries that a bare machine lacks only if it believes that it is on AWS Lambda.
    process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
    return (await import("@sparticuz/chromium")).default.executablePath();
  }
  const folders = (process.env.PATH ?? "").split(delimiter);
  return ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .concat("/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
    .find((path) => existsSync(path));
}

export default defineConfig({
  testDir: "e2e",
  outputDir: join("test-results", process.env.COFFER_BUILD_DIR ?? ""),
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    locale: "en-US",
    timezoneId: "UTC",
    // Without a GPU every frame of an animation costs the time of the tests beside it.
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: await findChromium(),
      args: [
        "--disable-gpu",
        "--disable-software-rasterizer",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
      ],
    },
  },
});
