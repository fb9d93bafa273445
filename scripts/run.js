import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter, resolve } from "node:path";

const SIGNALS = ["SIGTERM", "SIGINT", "SIGHUP"];

/** Runs a program to its end and says whether it succeeded. A signal ends the program first, and then this process. */
export async function run(command, args, env = {}, cwd = ".") {
  const PATH = `${resolve("node_modules/.bin")}${delimiter}${process.env.PATH}`;
  const child = spawn(command, args, {
    cwd,
    stdio: "inherit",
    env: { ...process.env, PATH, NEXT_TELEMETRY_DISABLED: "1", ...env },
  });
  let interrupted = false;
  const forward = (signal) => {
    interrupted = true;
    // A terminal has sent its Ctrl-C to the program too, and tsx takes a second one for an order to kill.
    if (signal !== "SIGINT" || !process.stdout.isTTY) child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, forward);
  const [code] = await once(child, "exit");
  for (const signal of SIGNALS) process.off(signal, forward);
  if (interrupted) process.exit(code ?? 1);
  return code === 0;
}

/** As `run`, for a step that the rest cannot do without. The program has already said what went wrong. */
export async function runOrExit(...program) {
  if (!(await run(...program))) process.exit(1);
}
