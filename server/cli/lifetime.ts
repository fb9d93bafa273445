import { causeOf } from "./fail";

const stops: (() => Promise<unknown>)[] = [];

/** Takes the way to stop something that has just been started. */
export const onStop = (stop: () => Promise<unknown>) => void stops.push(stop);

let stopping: Promise<void> | undefined;

async function stopEach(): Promise<void> {
  for (const stop of stops.toReversed()) {
    await stop().catch((error) => {
      process.stderr.write(`A part of Coffer did not stop cleanly: ${causeOf(error)}.\n`);
      process.exitCode = 1;
    });
  }
}

/** Stops all that was started, last first. */
export const stopAll = () => (stopping ??= stopEach());

const INTERRUPTED = 130;

let onSignal: () => void = () => {
  if (!stopping) process.stderr.write("Interrupted. What a command has not finished, it has not written.\n");
  void stopAll().then(() => process.exit(INTERRUPTED));
};

// The handlers stay in place after the first signal, because Ctrl-C arrives twice: from the terminal and from npm.
for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) process.on(signal, () => onSignal());

/** For a command whose ordinary end is a signal. Any other is interrupted by one. */
export const stopWhenTold = () =>
  new Promise<void>((resolve) => {
    onSignal = resolve;
  });
