import { inspect } from "node:util";
import { isRefusal } from "@/server/kit/refusal";

function innermost(error: unknown): unknown {
  const inner = error instanceof AggregateError ? error.errors[0] : error instanceof Error && error.cause;
  return inner ? innermost(inner) : error;
}

export function causeOf(error: unknown): string {
  const cause = innermost(error);
  return (cause instanceof Error ? cause.message : String(cause)).replace(/\s+/g, " ");
}

/** Ends the process. What the operator can mend takes one line; only a fault of ours shows its stack. */
export function fail(error: unknown): never {
  const cause = innermost(error);
  const isFromOutside = cause instanceof Error && "code" in cause;
  const told = isRefusal(error) ? error.message : isFromOutside ? `Coffer stopped: ${causeOf(cause)}.` : inspect(error);
  process.stderr.write(`${told}\n`);
  process.exit(1);
}
