import { AsyncLocalStorage } from "node:async_hooks";
import { format } from "node:util";
import pino from "pino";
import { singleton } from "./singleton";

/** Past this much unread output, lines are dropped: a log collector that has stalled must not take Coffer with it. */
const MOST_UNREAD_BYTES = 8 * 1024 * 1024;
const DEEPEST_CAUSE = 5;
const HIDDEN = "[hidden]";

const SECRET_SHAPES = [
  /\b(coffer_(live|sandbox|customer)|[sr]k_(live|test)|whsec)_[\w+/=*-]+/g,
  /(?<=[?&]token=)[\w-]+/g,
  /(?<=:\/\/[^\s:/@"]{0,200}:)[^\s@"]+(?=@)/g,
];

const shared = singleton("log-context", () => ({
  requestId: new AsyncLocalStorage<string>(),
  secrets: [] as string[],
}));

/** Every line that is logged on behalf of `work` carries the id. */
export const underRequestId = <T>(id: string, work: () => T): T => shared.requestId.run(id, work);

/** Secrets that the operator chose have no shape to know them by. */
export function keepOutOfLog(secrets: (string | undefined)[]): void {
  for (const secret of secrets)
    if (secret && secret.length >= 10) shared.secrets.push(JSON.stringify(secret).slice(1, -1));
}

function withoutSecrets(line: string): string {
  const shapesGone = SECRET_SHAPES.reduce((text, shape) => text.replace(shape, HIDDEN), line);
  return shared.secrets.reduce((text, secret) => text.replaceAll(secret, HIDDEN), shapesGone);
}

/** Only these few fields: libraries hang a query's values, a row or a whole request on their errors. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return String(error);
  const { name, message, stack, cause, code, constraint_name } = error as Error & Record<string, unknown>;
  return {
    type: name,
    message: message.split("\nparams: ", 1)[0],
    code,
    constraint: constraint_name,
    stack: stack
      ?.split(message)
      .at(-1)
      ?.match(/(?<=^ +at ).+/gm),
    cause: cause && depth < DEEPEST_CAUSE ? describeError(cause, depth + 1) : undefined,
  };
}

export const logTo = (write: (line: string) => void) =>
  pino(
    {
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
      mixin: () => ({ requestId: shared.requestId.getStore() }),
    },
    { write: (line) => write(withoutSecrets(line)) },
  );

export const log = singleton("log", () => {
  // Unheard, the error of a reader that has gone would be logged in its turn, and so on for ever.
  process.stdout.on("error", () => {});
  return logTo((line) => {
    if (process.stdout.writableLength < MOST_UNREAD_BYTES) process.stdout.write(line);
  });
});

/** Next prints to the console in plain text, and a page's fault whole and with no request id. */
export function sendConsoleToLog(): void {
  console.log = (...parts: unknown[]) => log.debug(format(...parts));
  for (const level of ["error", "warn"] as const) {
    console[level] = (...parts: unknown[]) => {
      const err = parts.find((part) => part instanceof Error);
      log[level]({ err }, err ? "A page failed" : format(...parts));
    };
  }
}
