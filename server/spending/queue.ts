import { databaseFault } from "@/db/client";
import { leanTransaction, UnansweredCommit } from "@/db/statements";
import { SECOND } from "@/server/kit/calendar";
import { LIMITS } from "@/server/kit/limits";
import { busy, isRefusal } from "@/server/kit/refusal";
import { singleton } from "@/server/kit/singleton";
import type { TransactionView } from "@/server/ledger/transaction-view";
import { decideSpends, type SpendOutcome, type SpendRequest } from "./decide-spends";

// Spends that arrive together share one commit. There is no timer: whatever queued while the last commit was in
// flight makes up the next, so a lone spend waits for nothing and a crowd is served in large helpings.

// Each commit has a fixed cost, so one at a time is the fastest. A second starts only beside one that is slow, or
// for a crowd, when Node can decide one helping while Postgres writes another.
const COMMITS_IN_FLIGHT = 2;
const SLOW_COMMIT_MS = 25;
const CROWD = 200;
/** A helping takes no further wallet once it has this many spends. */
const FULL_HELPING = 250;
const MOST_OF_ONE_WALLET = 1000;
const MOST_WAITING = 20_000;
const MOST_WAITING_PER_WALLET = 5000;
const LONGEST_WAIT = LIMITS.lockWaitSeconds * SECOND;
const LONGEST_PAUSE_MS = 50;
const LOST_RACE = new Set(["23505", "40P01"]);
const TRIES = 3;

interface Waiting extends SpendRequest {
  ticket: number;
  since: number;
  resolve(answer: TransactionView): void;
  reject(error: unknown): void;
}

const state = singleton("spend-queue", () => ({
  lines: new Map<string, Waiting[]>(),
  /** Wallets that are in a commit or pausing. Keeping their later spends back keeps each wallet's in order. */
  engaged: new Set<string>(),
  /** How many spends of each wallet are unanswered, in its line or in a commit. */
  unanswered: new Map<string, number>(),
  /** Answers that are ready, and go out once the next commit is on its way. */
  untold: [] as (() => void)[],
  waiting: 0,
  tickets: 0,
  inFlight: 0,
  lastStart: 0,
  scheduled: false,
}));

export const spendsWaiting = () => state.waiting;

const unspent = (cause: string) => busy(`${cause} Nothing was spent.`);

function finish(spend: Waiting, outcome: TransactionView | { error: unknown }): void {
  const { walletId } = spend.input;
  const others = (state.unanswered.get(walletId) ?? 1) - 1;
  if (others > 0) state.unanswered.set(walletId, others);
  else state.unanswered.delete(walletId);
  state.waiting -= 1;
  state.untold.push(() => ("error" in outcome ? spend.reject(outcome.error) : spend.resolve(outcome)));
}

function tellAll(): void {
  for (const tell of state.untold.splice(0)) tell();
}

/** Commits some spends and answers them. Gives back those whose wallet was locked. */
async function commit(spends: Waiting[], attempt = 1): Promise<Waiting[]> {
  let outcomes: SpendOutcome[];
  try {
    ({ outcomes } = await leanTransaction((send) => decideSpends(send, spends, { ifLocked: "skip" })));
  } catch (error) {
    const surelyUndone = !(error instanceof UnansweredCommit);
    if (surelyUndone && spends.length > 1) {
      const half = Math.ceil(spends.length / 2);
      return [...(await commit(spends.slice(0, half))), ...(await commit(spends.slice(half)))];
    }
    if (surelyUndone && attempt < TRIES && LOST_RACE.has(databaseFault(error).code ?? ""))
      return commit(spends, attempt + 1);
    for (const spend of spends) finish(spend, { error });
    return [];
  }
  return spends.filter((spend, index) => {
    const outcome = outcomes[index];
    if (outcome && outcome !== "locked") finish(spend, isRefusal(outcome) ? { error: outcome } : outcome);
    return outcome === "locked";
  });
}

/** Puts spends back at the head of their wallet's line, and leaves that wallet alone for a moment. */
function pause(walletId: string, locked: Waiting[]): void {
  const now = performance.now();
  const line = [...locked, ...(state.lines.get(walletId) ?? [])].filter((spend) => {
    if (now - spend.since < LONGEST_WAIT) return true;
    finish(spend, { error: unspent("This wallet is locked by other work.") });
    return false;
  });
  if (line.length > 0) state.lines.set(walletId, line);
  else state.lines.delete(walletId);
  const waited = now - (line[0]?.since ?? now);
  setTimeout(
    () => {
      state.engaged.delete(walletId);
      schedule();
    },
    Math.min(LONGEST_PAUSE_MS, waited / 4),
  );
}

function takeHelping(): Waiting[] {
  const helping: Waiting[] = [];
  for (const [walletId, line] of state.lines) {
    if (helping.length >= FULL_HELPING) break;
    if (state.engaged.has(walletId)) continue;
    state.engaged.add(walletId);
    helping.push(...line.splice(0, MOST_OF_ONE_WALLET));
    // A wallet with more to come goes to the back, behind the others.
    state.lines.delete(walletId);
    if (line.length > 0) state.lines.set(walletId, line);
  }
  return helping.sort((a, b) => a.ticket - b.ticket);
}

async function serve(helping: Waiting[]): Promise<void> {
  state.inFlight += 1;
  state.lastStart = performance.now();
  const locked = await commit(helping);
  state.inFlight -= 1;
  for (const walletId of new Set(helping.map((spend) => spend.input.walletId))) {
    const its = locked.filter((spend) => spend.input.walletId === walletId);
    if (its.length > 0) pause(walletId, its);
    else state.engaged.delete(walletId);
  }
  schedule();
  setImmediate(tellAll);
}

function schedule(): void {
  if (state.scheduled) return;
  state.scheduled = true;
  setImmediate(() => {
    state.scheduled = false;
    const slow = performance.now() - state.lastStart > SLOW_COMMIT_MS;
    const helping = state.inFlight < (slow || state.waiting >= CROWD ? COMMITS_IN_FLIGHT : 1) ? takeHelping() : [];
    if (helping.length === 0) return;
    void serve(helping);
    schedule();
  });
}

/** Answers once the spend is committed. */
export function enqueueSpend({ actor, claim, input }: SpendRequest): Promise<TransactionView> {
  const { walletId } = input;
  const line = state.lines.get(walletId) ?? [];
  const unanswered = state.unanswered.get(walletId) ?? 0;
  if (state.waiting >= MOST_WAITING || unanswered >= MOST_WAITING_PER_WALLET) {
    return Promise.reject(unspent("Too many spends are waiting."));
  }
  return new Promise((resolve, reject) => {
    line.push({ actor, claim, input, ticket: state.tickets++, since: performance.now(), resolve, reject });
    state.lines.set(walletId, line);
    state.unanswered.set(walletId, unanswered + 1);
    state.waiting += 1;
    schedule();
  });
}
