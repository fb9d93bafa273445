import { randomUUID } from "node:crypto";
import postgres from "postgres";
import { apiClient } from "@/e2e/support/api";
import { startCoffer } from "@/e2e/support/server";
import { openConnection } from "./http";
import { pooled, times } from "./measure";
import { watchMemory } from "./memory";

const KEY = `bench-${randomUUID()}`;
export const ADMIN = { email: "bench@example.com", password: randomUUID() };

export type Installation = Awaited<ReturnType<typeof install>>;

/** The production build on a new database, web and worker in one process, as `npm start` runs it. */
export async function install(databaseUrl: string) {
  const env = {
    DATABASE_URL: databaseUrl,
    COFFER_API_KEY: KEY,
    COFFER_ADMIN_EMAIL: ADMIN.email,
    COFFER_ADMIN_PASSWORD: ADMIN.password,
  };
  const coffer = await startCoffer({ env });
  const api = apiClient(coffer.url, KEY);
  const sql = postgres(databaseUrl, { max: 1, onnotice: () => {} });
  const memory = watchMemory(coffer.pid);

  /** A wallet with a free and a paid lot, an enabled rule and three alert thresholds, made through the API. */
  async function addWallet(name: string): Promise<string> {
    const { id: customerId } = await api.post("/customers", { name, email: `${randomUUID()}@sample.invalid` });
    const { walletId } = await api.post("/top-ups", { customerId, currency: "EUR", method: "free", amount: "0.01" });
    await api.post(`/wallets/${walletId}/top-ups`, { method: "offline", amount: "100000.00" });
    await api.put(`/wallets/${walletId}/auto-top-up`, { threshold: "10.00", amount: "50.00" });
    await api.put(`/wallets/${walletId}/alerts`, {
      info: { threshold: "100" },
      warning: { threshold: "20" },
      critical: { threshold: "5" },
    });
    return walletId;
  }

  return {
    ...{ url: coffer.url, api, sql, addWallet },
    addWallets: (count: number) => pooled(count, 4, (index) => addWallet(`Sample spender ${index}`)),
    /** Gives `work` that many connections, and closes them afterwards. */
    async withConnections<T>(
      count: number,
      work: (connections: Awaited<ReturnType<typeof openConnection>>[]) => Promise<T>,
    ) {
      const connections = await times(count, () => openConnection(coffer.url, KEY));
      return work(connections).finally(() => connections.map((connection) => connection.close()));
    },
    peakMb: memory.peakMb,
    async stop() {
      memory.stop();
      await Promise.all([sql.end(), coffer.stop()]);
    },
  };
}

export const AMOUNT = "0.000135";

export const spendOn = (connection, walletId: string) =>
  connection.post(`/wallets/${walletId}/spends`, `{"amount":"${AMOUNT}"}`, randomUUID());

export async function spendBatchOn(connection, size: number, walletOf: () => string) {
  const items = Array.from({ length: size }, () => ({
    walletId: walletOf(),
    amount: AMOUNT,
    idempotencyKey: randomUUID(),
  }));
  const answer = await connection.post("/spends/batch", JSON.stringify({ items }));
  if (answer.includes('"error"'))
    throw new Error(`A spend was refused: ${answer.slice(answer.indexOf('"error"'), 500)}`);
}
