import { setTimeout as sleep } from "node:timers/promises";
import { pooled, times } from "../measure";
import { check } from "./check";
import { clientOf, type Dice, diceOf } from "./client";
import { relayMessages } from "./messages";
import { type Acknowledged, addCustomer, operationsOf } from "./operations";
import { plantFaults } from "./planted";
import { type Stage, setStage } from "./stage";

const CALLERS = 16;
const STRIPE_FAULTS = ["lost request", "lost answer", "429", "500 after"];

/** Waits for the work that is left. Retries that lie minutes or hours ahead are brought forward to now. */
async function letSettle({ sql }: Stage, relay: () => Promise<number>) {
  for (let quiet = 0, turns = 0; quiet < 3 && turns < 2400; turns++) {
    const messages = await relay();
    await sql`update payments set check_at = now() where check_at > now() and (status = 'created' or id in (select payment_id from reversals where status = 'requested'))`;
    await sql`update webhook_deliveries set next_attempt_at = now() where next_attempt_at > now() + interval '1 second' and ${turns % 20 === 0}`;
    const [{ work }] =
      await sql`select exists (select from payments where check_at <= now()) or exists (select from events where not dispatched)
      or exists (select from webhook_deliveries where next_attempt_at is not null) or exists (select from wallets where look_at is not null) as work`;
    quiet = work || messages > 0 ? 0 : quiet + 1;
    await sleep(250);
  }
}

/** Keeps the sweeps from expiring anything more, so that nothing moves while it is checked. */
const stopTheClock = ({ sql }: Stage) =>
  sql`with rested as (update wallets set due_at = null) update top_ups set expiry_notice_at = null`;

export interface Plan {
  seed: number;
  operations: number;
  kills: number;
  customers: number;
  /** How many spends a batch has. Each counts as an operation. */
  batch: number;
  databaseUrl?: string;
  /** Told after each kill how many operations have been made. */
  onKill?: (kills: number, operations: number) => void;
}

async function wreakHavoc(stage: Stage, dice: Dice, plan: Plan, progress: () => number) {
  const counts = { serverKills: 0, postgresKills: 0, cuts: 0 };
  const reach = async (share: number) => {
    while (progress() < share * plan.operations) await sleep(20);
  };
  for (let kill = 0; kill < plan.kills; kill++) {
    await reach((kill + 0.3) / (plan.kills + 0.5));
    stage.cutConnections();
    counts.cuts++;
    stage.stripe.plan("POST /v1/payment_intents", dice.pick(STRIPE_FAULTS), dice.pick(STRIPE_FAULTS));
    stage.stripe.plan("POST /v1/payment_intents/:id/confirm", dice.pick(STRIPE_FAULTS), dice.pick(STRIPE_FAULTS));
    await reach((kill + 0.8) / (plan.kills + 0.5));
    const ofPostgres = stage.killPostgres && kill % 3 === 1;
    await (ofPostgres ? stage.killPostgres() : stage.killServer(dice.upTo(stage.processes) - 1));
    counts[ofPostgres ? "postgresKills" : "serverKills"]++;
    plan.onKill?.(kill + 1, progress());
  }
  return counts;
}

/** The seed fixes what is asked for. How the requests interleave with each other and with the faults is up to the machine. */
export async function soak(plan: Plan) {
  const stage = await setStage(plan.databaseUrl);
  try {
    const [dice, faultDice] = [diceOf(plan.seed), diceOf(-plan.seed)];
    const client = clientOf(stage, faultDice);
    const messages = { dropped: 0, repeated: 0 };
    const relay = () => relayMessages(stage, faultDice, messages);
    await client.post("/webhook-endpoints", { url: stage.receiverUrl });
    await client.send("PATCH", "/settings", { freeTopUps: true, autoTopUps: true, autoDebit: true });
    const customers = await pooled(plan.customers, 4, (index) => addCustomer(stage, client, index));
    while ((await relay()) > 0);

    const acknowledged: Acknowledged = { marks: [], ends: [] };
    const operations = operationsOf(stage, client, dice, acknowledged, plan.batch);
    let done = 0;
    let steps = 0;
    let havocOver = false;
    const going = () => done < plan.operations || !havocOver;
    const [havoc] = await Promise.all([
      wreakHavoc(stage, faultDice, plan, () => done).finally(() => {
        havocOver = true;
      }),
      times(CALLERS, async () => {
        while (going()) {
          const count = await dice.pick(operations)(dice.pick(customers));
          done += count ?? 1;
          steps += Number(count !== 0);
        }
      }),
      (async () => {
        while (going()) await Promise.all([relay(), sleep(100)]);
      })(),
    ]);
    stage.stripe.recover();
    await stopTheClock(stage);
    await letSettle(stage, relay);

    const problems = [...client.problems, ...(await check(stage, acknowledged))];
    const [stored] =
      await stage.sql`select (select count(*)::int from transactions) as transactions, (select count(*)::int from events) as events,
      (select count(*)::int from payments where status = 'succeeded') as payments`;
    const counts = { operations: done, withABatchAsOne: steps, ...havoc, ...client.counts, messages, ...stored };
    return { counts, problems, planted: await plantFaults(stage, acknowledged) };
  } finally {
    await stage.strike();
  }
}
