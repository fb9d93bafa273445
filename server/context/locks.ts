import pLimit, { type LimitFunction } from "p-limit";
import { databaseFault, POOL_SIZE } from "@/db/client";
import { MINUTE, SECOND } from "@/server/kit/calendar";
import { LIMITS } from "@/server/kit/limits";
import { busy } from "@/server/kit/refusal";
import { singleton } from "@/server/kit/singleton";

// A transaction that waits for a lock holds a connection, so a crowd at one wallet could take the whole pool. One that
// finds a customer or a wallet locked therefore withdraws, and waits in that customer's line with nothing in hand.
// Only the first in each line waits in Postgres.

const LOCK_TIMED_OUT = "55P03";
const LONGEST_WAIT = LIMITS.lockWaitSeconds * SECOND;
/** For a customer whose lock has just been waited for in vain, so that sweeps do not spend that long on each round. */
const SECOND_WAIT = SECOND / 4;

/** What a transaction does about a lock that someone else holds. */
export interface Patience {
  ifLocked: "withdraw" | "wait";
  longestWaitMs: number;
}

/** Withdraws from a transaction, which is undone and run again in its turn. */
export class Withdrawal extends Error {
  constructor(readonly customerId: string) {
    super("A lock is taken");
  }
}

interface Line {
  inTurn: LimitFunction;
  length: number;
  givenUp: boolean;
}

const { lines, stuck, fewAtOnce } = singleton("lines for locks", () => ({
  lines: new Map<string, Line>(),
  stuck: new Set<string>(),
  fewAtOnce: pLimit(POOL_SIZE / 2),
}));

type Run<T> = (patience: Patience) => Promise<T>;

const timedOut = (error: unknown) => databaseFault(error).code === LOCK_TIMED_OUT;

const stillLocked = () => busy("What this needs is locked by other work.");

function giveUp(customerId: string, line: Line): void {
  line.givenUp = true;
  lines.delete(customerId);
  if (stuck.has(customerId)) return;
  stuck.add(customerId);
  setTimeout(() => stuck.delete(customerId), MINUTE).unref();
}

/** When the first in line waits in vain, all behind it are refused too. */
async function runFirst<T>(customerId: string, line: Line, run: Run<T>): Promise<T> {
  if (line.givenUp) throw stillLocked();
  try {
    const longestWaitMs = stuck.has(customerId) ? SECOND_WAIT : LONGEST_WAIT;
    const outcome = await fewAtOnce(run, { ifLocked: "wait", longestWaitMs });
    stuck.delete(customerId);
    return outcome;
  } catch (error) {
    if (timedOut(error)) giveUp(customerId, line);
    throw error;
  }
}

async function inLine<T>(customerId: string, run: Run<T>): Promise<T> {
  const line = lines.get(customerId) ?? { inTurn: pLimit(1), length: 0, givenUp: false };
  if (line.length >= LIMITS.waitingForCustomer) throw busy("Too many requests are waiting for this customer.");
  lines.set(customerId, line);
  line.length += 1;
  try {
    return await line.inTurn(() => runFirst(customerId, line, run));
  } finally {
    line.length -= 1;
    if (line.length === 0 && !line.givenUp) lines.delete(customerId);
  }
}

/** Runs a transaction, and once more in its turn if it withdraws. It is refused if a lock does not come free. */
export function aroundLocks<T>(run: Run<T>): Promise<T> {
  return run({ ifLocked: "withdraw", longestWaitMs: LONGEST_WAIT })
    .catch((error) => (error instanceof Withdrawal ? inLine(error.customerId, run) : Promise.reject(error)))
    .catch((error) => Promise.reject(timedOut(error) ? stillLocked() : error));
}
