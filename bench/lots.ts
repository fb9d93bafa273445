import { install, spendOn } from "./installation";
import { figure, inTurn, report } from "./measure";

const LOTS = 10_000;

/** A spend from a wallet with many open lots, beside one from a wallet with one. */
export async function benchLots(newDatabase: () => Promise<string>) {
  const coffer = await install(await newDatabase());
  try {
    const [plain, crowded] = await coffer.addWallets(2);
    // That uses up the free lot of each.
    for (const id of [plain, crowded]) await coffer.api.post(`/wallets/${id}/spends`, { amount: "0.01" });
    // The paid lot is cut into equal pieces in place, since that many top-ups would take minutes.
    await coffer.sql`
      with cut as (update lots set amount = amount / ${LOTS}, remaining = remaining / ${LOTS} where wallet_id = ${crowded} and kind = 'paid' returning *)
      insert into lots (id, wallet_id, customer_id, top_up_id, kind, amount, remaining, granted_at)
      select gen_random_uuid(), wallet_id, customer_id, top_up_id, kind, amount, remaining, granted_at from cut, generate_series(2, ${LOTS})`;
    const [one, many] = await coffer.withConnections(1, ([connection]) =>
      inTurn(
        [plain, crowded].map((id) => () => spendOn(connection, id)),
        400,
      ),
    );
    report("A spend from 10,000 open lots", `${figure(many)} ms against ${figure(one)} ms from one`, many / one, {
      atMost: 2,
    });
  } finally {
    await coffer.stop();
  }
}
