import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { database } from "@/db/client";
import { runSweep } from "@/server/due-work/run-due-work";
import { api } from "@/testing/api";
import { setClock, slipDays } from "@/testing/reports";
import { close, passDays, providerSays, spend, times, topUp, walletWith } from "@/testing/wallets";
import { sweepDailyCheck } from "./sweep-daily-check";

const attention = () => api.get("/reports/attention");
const counts = async () => Object.fromEntries((await attention()).items.map(({ key, count }) => [key, count]));
const run = (text) => database().execute(sql.raw(text));

test("a new installation has nothing to show", async () => {
  expect(await api.get("/reports/overview")).toEqual({ step: "day", currencies: [] });
  expect(await attention()).toEqual({ items: [], dailyCheck: null });
});

test("the overview gives each currency by day, week and month", async () => {
  await setClock("2040-01-15T12:00:00Z");
  const wallet = await walletWith("100.00");
  await setClock("2040-03-04T12:00:00Z");
  await topUp(wallet, "free", "10.00");
  await spend(wallet, "25.00");
  await setClock("2040-03-05T12:00:00Z");
  await topUp(wallet, "offline", "40.00");
  await walletWith("7.00", { currency: "AUD" });

  const [euros, dollars] = (await api.get("/reports/overview")).currencies;
  expect(dollars).toMatchObject({ currency: "AUD", outstanding: { total: "7.00" } });
  expect(euros.outstanding).toEqual({ paid: "125.00", free: "0.00", total: "125.00" });
  expect(euros.totals).toEqual({ paidIn: "40.00", granted: "10.00", spent: "25.00", expired: "0.00" });
  expect(euros.steps[0]).toMatchObject({ start: "2040-02-05", outstanding: "100.00" });

  const lastTwo = async (step) =>
    (await api.get(`/reports/overview?step=${step}`)).currencies[0].steps
      .slice(-2)
      .map((each) => [each.start, each.paidIn, each.spent, each.outstanding]);
  expect(await lastTwo("day")).toEqual([
    ["2040-03-04", "0.00", "25.00", "85.00"],
    ["2040-03-05", "40.00", "0.00", "125.00"],
  ]);
  expect(await lastTwo("week")).toEqual([
    ["2040-02-27", "0.00", "25.00", "85.00"],
    ["2040-03-05", "40.00", "0.00", "125.00"],
  ]);
  expect(await lastTwo("month")).toEqual([
    ["2040-02-01", "0.00", "0.00", "100.00"],
    ["2040-03-01", "40.00", "25.00", "125.00"],
  ]);
});

test("what needs attention is counted until someone has dealt with it", async () => {
  const advance = await topUp(await walletWith(), "advance", "10.00");
  const disputed = await topUp(await walletWith("", { card: "succeeds" }), "charge", "30.00");
  await providerSays(disputed, "disputed", "12.00");
  await close(await walletWith("5.00"));
  const declining = await walletWith("10.00", { card: "declines" });
  await api.put(`/wallets/${declining.id}/auto-top-up`, { threshold: "9.00", amount: "20.00" });
  await spend(declining, "5.00");
  const bank = await api.post("/bank-accounts", { name: "Main", currency: "EUR" });
  await api.post(`/bank-accounts/${bank.id}/statements`, "Date,Amount,Description\n2040-03-01,12.00,Unknown payer\n");
  await passDays(29);
  expect(await counts()).toEqual({ bankLines: 1, disputes: 1, failingRules: 1, refundsPayable: 1 });
  expect((await api.get("/reports/open-disputes")).items).toMatchObject([{ topUpId: disputed.id, amount: "12.00" }]);
  await passDays(2);
  expect((await counts()).oldAdvances).toBe(1);

  await api.post(`/top-ups/${advance.id}/settle`);
  await providerSays(disputed, "dispute_lost");
  await api.delete(`/wallets/${declining.id}/auto-top-up`);
  await api.post(`/refunds-payable/${(await api.get("/refunds-payable")).items[0].id}/pay-out`);
  expect(await counts()).toEqual({ bankLines: 1 });
});

test("of many workers one checks the books each day, and what it found is kept", async () => {
  const wallet = await walletWith("10.00");
  const checksRun = async () => (await times(5, () => runSweep(sweepDailyCheck))).filter(Boolean).length;
  await slipDays(1);
  await run(`update wallets set paid = 11 where id = '${wallet.id}'`);
  const ran = await checksRun();
  await run(`update wallets set paid = 10 where id = '${wallet.id}'`);
  expect([ran, await checksRun()]).toEqual([1, 0]);
  expect((await attention()).dailyCheck).toMatchObject({
    ok: false,
    overdue: false,
    problems: expect.arrayContaining([expect.stringContaining(wallet.id)]),
  });

  await slipDays(3);
  expect((await attention()).dailyCheck.overdue).toBe(true);
  expect(await checksRun()).toBe(1);
  expect((await attention()).dailyCheck).toMatchObject({ ok: true, overdue: false, problems: [] });

  await run("update daily_checks set checked_at = null, problems = null");
  expect(await checksRun()).toBe(0);
  await run("update daily_checks set claimed_at = claimed_at - interval '61 minutes'");
  expect(await checksRun()).toBe(1);
});
