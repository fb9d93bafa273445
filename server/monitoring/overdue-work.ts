import { sql } from "drizzle-orm";
import type { Moment } from "@/server/context/context";

/** When the longest-waiting work of each kind fell due. Each is read from a partial index. */
const OLDEST = {
  wallets: sql`select min(due_at) from wallets where due_at is not null`,
  rules: sql`select min(look_at) from wallets where look_at is not null`,
  schedules: sql`select min(next_run_at) from schedules where next_run_at is not null`,
  payments: sql`select min(check_at) from payments where check_at is not null`,
  events: sql`select created_at from events where not dispatched order by id limit 1`,
  webhooks: sql`select min((select min(next_attempt_at) from webhook_deliveries where endpoint_id = e.id and next_attempt_at is not null))
    from webhook_endpoints e where enabled`,
  mail: sql`select min(send_at) from mails where send_at is not null`,
};

/** By how many seconds each sweep is behind. They all grow while no worker runs. */
export async function overdueWork({ db, now }: Moment): Promise<Record<string, number>> {
  const columns = Object.entries(OLDEST).map(
    ([name, oldest]) =>
      sql`greatest(0, extract(epoch from ${now.toISOString()}::timestamptz - (${oldest})))::float8 as ${sql.identifier(name)}`,
  );
  const [row] = await db.execute<Record<string, number>>(sql`select ${sql.join(columns, sql`, `)}`);
  return { ...row };
}
