import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "@/db/embedded";
import { ENTRY } from "@/scripts/build.js";
import { freePort } from "@/server/kit/free-port";

/** The developer's own settings must never point a test at real data. */
const OWN_SETTING = /^(PORT$|DATABASE_URL$|SMTP_URL$|FORCE_COLOR$|AUTH_|STRIPE_|COFFER_(?!BUILD_DIR$))/;

export const environmentWith = (env: Record<string, string>) => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OWN_SETTING.test(name))),
  ...env,
});

export const newDataDir = () => mkdtempSync(join(tmpdir(), "coffer-e2e-"));

/** Removes a data folder, after stopping any Postgres that a killed server left running in it. */
export async function removeDataDir(dataDir: string) {
  if (postgresPid(dataDir)) await (await startEmbeddedPostgres(dataDir)).stop();
  rmSync(dataDir, { recursive: true, force: true });
}

export function postgresPid(dataDir: string) {
  const file = join(dataDir, "postgres/postmaster.pid");
  return existsSync(file) ? Number.parseInt(readFileSync(file, "utf8"), 10) : undefined;
}

export type Coffer = Awaited<ReturnType<typeof startCoffer>>;

/**
 * Starts the production build and waits until it serves. If it exits first, the error has its `exitCode` and `output`.
 * Unless `env` names them, it gets a free port and a data folder of its own, which `stop` removes.
 */
export async function startCoffer({
  env = {} as Record<string, string>,
  role = "both",
  cwd = ".",
  command = [process.execPath, ENTRY, "start", role],
} = {}) {
  if (!existsSync(ENTRY)) throw new Error("There is no production build. Run `npm run build` first.");
  const port = env.PORT ?? String(await freePort());
  const dataDir = env.COFFER_DATA_DIR ?? newDataDir();
  const child = spawn(command[0], command.slice(1), {
    cwd,
    env: environmentWith({ ...env, PORT: port, COFFER_DATA_DIR: dataDir }),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const closed = once(child, "close");

  async function stop(): Promise<number | null> {
    child.kill("SIGTERM");
    const [exitCode] = await closed;
    if (!env.COFFER_DATA_DIR) await removeDataDir(dataDir);
    return exitCode;
  }

  let output = "";
  const ready = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        output += text;
        if (/Coffer('s worker)? is ready/.test(text)) resolve(true);
      });
    }
  });
  if ((await Promise.race([ready, closed])) !== true) {
    throw Object.assign(new Error(`Coffer did not start:\n${output}`), { exitCode: await stop(), output });
  }

  return {
    url: `http://127.0.0.1:${port}`,
    dataDir,
    pid: child.pid,
    /** All that it has printed so far. */
    get output() {
      return output;
    },
    /** As when the program that collects its log ends. */
    stopReading: () => child.stdout.destroy(),
    /** Sends SIGTERM and gives the exit code. */
    stop,
    /** Sends SIGKILL, to this process alone. */
    async kill() {
      child.kill("SIGKILL");
      await closed;
    },
  };
}
