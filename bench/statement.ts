import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { type Api, apiClient } from "@/e2e/support/api";
import { type Coffer, startCoffer } from "@/e2e/support/server";
import { newPaymentReference } from "@/server/wallets/payment-reference";
import { WRITERS } from "@/testing/statement-files";

const LINES = 50_000;
const FRACTION = 5;
const SPEND_PAUSE_MS = 20;

const paymentsOf = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    day: new Date(Date.UTC(2024, 0, 1 + Math.floor((index / count) * 365))).toISOString().slice(0, 10),
    amount: `${index % 5 === 0 ? "-" : ""}${1 + (index % 900)}.50`,
    name: `Sample payer ${index % 5000}`,
    text: index % 5 === 0 ? `Sample bill ${index}` : `Top-up ${newPaymentReference()}`,
    reference: `B${index}`,
  }));

const key = `bench-${randomUUID()}`;

/** The most that the server's process has ever held, where the system tells. */
function peakMegabytes(coffer: Coffer): number | string {
  const status = `/proc/${coffer.pid}/status`;
  return existsSync(status)
    ? Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))?.[1]) / 1024)
    : "unknown";
}

async function timedImport(coffer: Coffer, bankAccountId: string, file: Blob, expected: number): Promise<number> {
  const start = performance.now();
  const response = await fetch(`${coffer.url}/api/v1/bank-accounts/${bankAccountId}/statements`, {
    method: "POST",
    headers: { authorization: `Bearer ${key}` },
    body: file,
  });
  const answer = await response.json();
  if (answer.imported !== expected) throw new Error(`Expected ${expected} new lines: ${JSON.stringify(answer)}`);
  return (performance.now() - start) / 1000;
}

/** Runs `work` while one spend follows another, and gives how long those took, in order of size. */
async function whileSpending<Result>(api: Api, walletId: string, work: Promise<Result>) {
  const latencies: number[] = [];
  let running = true;
  const stop = () => {
    running = false;
  };
  work.then(stop, stop);
  while (running) {
    const start = performance.now();
    await api.post(`/wallets/${walletId}/spends`, { amount: "0.01" });
    latencies.push(performance.now() - start);
    await sleep(SPEND_PAUSE_MS);
  }
  latencies.sort((a, b) => a - b);
  return { result: await work, median: latencies[latencies.length >> 1], slowest: latencies[latencies.length - 1] };
}

const rounded = (value: number) => Number(value.toFixed(1));

/** Imports large statements while spends keep arriving. */
export async function benchStatement(newDatabase: () => Promise<string>) {
  const coffer = await startCoffer({ env: { COFFER_API_KEY: key, DATABASE_URL: await newDatabase() } });
  const api = apiClient(coffer.url, key);
  try {
    const customer = await api.post("/customers", { name: "Sample customer" });
    const wallet = await api.post("/wallets", { customerId: customer.id, currency: "EUR" });
    await api.post(`/wallets/${wallet.id}/top-ups`, { method: "offline", amount: "100000" });
    const newAccount = async () => (await api.post("/bank-accounts", { name: "Sample", currency: "EUR" })).id;
    const [few, many] = [paymentsOf(LINES / FRACTION), paymentsOf(LINES)];
    const results: Record<string, object> = {};
    const memoryBefore = peakMegabytes(coffer);

    for (const [format, write] of Object.entries(WRITERS)) {
      const [small, large] = [new Blob([write(few)]), new Blob([write(many)])];
      const idle = await whileSpending(api, wallet.id, sleep(2000));
      await timedImport(coffer, await newAccount(), small, few.length);
      const base = await whileSpending(api, wallet.id, timedImport(coffer, await newAccount(), small, few.length));
      const account = await newAccount();
      const full = await whileSpending(api, wallet.id, timedImport(coffer, account, large, LINES));
      const again = await whileSpending(api, wallet.id, timedImport(coffer, account, large, 0));
      results[format] = {
        MB: rounded(large.size / 1024 / 1024),
        seconds: rounded(full.result),
        "time per line, to a fifth the size": rounded(full.result / base.result / FRACTION),
        "same file again, to first": rounded(again.result / full.result),
        "median spend, to idle": rounded(full.median / idle.median),
        "slowest spend, ms": Math.round(Math.max(full.slowest, again.slowest)),
      };
    }
    console.log(`Statements of ${LINES.toLocaleString("en")} lines`);
    console.table(results);
    console.log(
      `Peak memory of the server: ${peakMegabytes(coffer)} MB, against ${memoryBefore} MB before the first import.`,
    );
  } finally {
    await coffer.stop();
  }
}
