import { execFile } from "node:child_process";
import { ENTRY } from "@/scripts/build.js";
import { environmentWith } from "./server";

/** Runs a program to its end, with none of the developer's own Coffer settings. */
export function runToEnd([program, ...args]: string[], { env = {}, cwd = "." } = {}) {
  return new Promise<{ exitCode: number; stdout: string; stderr: string }>((resolve) => {
    execFile(program, args, { cwd, env: environmentWith(env), maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ exitCode: error ? (error.code as number) : 0, stdout: stdout.trim(), stderr: stderr.trim() }),
    );
  });
}

/** The built `coffer` command, on one data folder. */
export const commandOn =
  (dataDir: string, env = {}) =>
  (...args: string[]) =>
    runToEnd([process.execPath, ENTRY, ...args], { env: { COFFER_DATA_DIR: dataDir, ...env } });
