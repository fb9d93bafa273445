import { expect, test } from "vitest";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { api } from "@/testing/api";
import { linesOf } from "@/testing/statements";
import { history } from "@/testing/wallets";
import { loadSampleData } from "./load-sample-data";

test.each(["EUR", "JPY"])(
  "sample data in %s has months of history, and leaves the clock at today",
  { timeout: 60_000 },
  async (currency) => {
    for (const { id } of (await api.get("/customers")).items) await api.patch(`/customers/${id}`, { externalId: null });
    await api.patch("/settings", { defaultCurrency: currency });
    await loadSampleData(contextFor(SYSTEM));

    expect(Math.abs(Date.parse((await api.get("/sandbox/clock")).now) - Date.now())).toBeLessThan(3_600_000);
    const topUps = (await api.get(`/top-ups?currency=${currency}&limit=1000`)).items;
    expect(new Set(topUps.map((each) => each.method))).toEqual(
      new Set(["charge", "offline", "free", "invoice", "advance"]),
    );
    const automatic = topUps.filter((each) => each.trigger).map((each) => `${each.trigger} ${each.status}`);
    expect(new Set(automatic)).toEqual(new Set(["rule completed", "rule failed", "schedule completed"]));
    const [freight] = (await api.get("/customers?externalId=sample-freight")).items;
    const days = new Set((await history(freight.wallets[0])).map((line) => line.createdAt.slice(0, 10)));
    expect(days.size).toBeGreaterThan(100);
    const spends = (await history(freight.wallets[0])).filter(({ kind }) => kind === "spend");
    expect(new Set(spends.map(({ actor }) => actor.name))).toEqual(new Set(["Sample product"]));
    const [account] = (await api.get(`/bank-accounts?currency=${currency}`)).items;
    const waiting = await linesOf(account, "&waiting=true");
    expect(waiting.map(({ suggestion }) => suggestion?.action)).toEqual([undefined, "pay_invoice", "settle", "top_up"]);
  },
);
