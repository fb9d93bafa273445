import { EventEmitter, once, setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { runSweep, SWEEPS, type Sweep } from "@/server/due-work/run-due-work";
import { SECOND } from "@/server/kit/calendar";
import { log } from "@/server/kit/log";
import { sweepFailures } from "@/server/monitoring/metrics";
import { deliveriesInHand } from "@/server/webhooks/sweep-deliveries";

const IDLE = SECOND;
/** Even with work waiting, so that the worker never takes the database from the spends. */
const BREATH_MS = 25;
const AFTER_FAULT = 10 * SECOND;

/** Runs each sweep in a loop of its own, so that a slow provider or mail server never delays an expiry. */
export function startWorker(): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const bell = new EventEmitter();
  const names = Object.keys(SWEEPS);
  // Each loop listens on both, and Node takes more than ten listeners for a leak.
  setMaxListeners(names.length, bell, stopping.signal);
  const rest = (milliseconds: number) => sleep(milliseconds, undefined, { signal: stopping.signal }).catch(() => {});

  async function keepSweeping(name: string, sweep: Sweep): Promise<void> {
    const next = names[names.indexOf(name) + 1];
    while (!stopping.signal.aborted) {
      try {
        const done = await runSweep(sweep, () => bell.emit(name));
        if (done > 0 && next) bell.emit(next);
        if (done === 0) await once(bell, name, { signal: AbortSignal.timeout(IDLE) }).catch(() => {});
        await rest(BREATH_MS);
      } catch (error) {
        log.error({ err: error, sweep: name }, "A sweep failed, and will run again");
        sweepFailures.inc({ sweep: name });
        await rest(AFTER_FAULT);
      }
    }
  }

  const loops = Object.entries(SWEEPS).map(([name, sweep]) => keepSweeping(name, sweep));
  return {
    async stop() {
      stopping.abort();
      for (const name of names) bell.emit(name);
      await Promise.all(loops);
      await deliveriesInHand();
    },
  };
}
