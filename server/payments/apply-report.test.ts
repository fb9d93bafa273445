import { eq, sql } from "drizzle-orm";
import { afterEach, expect, test, vi } from "vitest";
import { database } from "@/db/client";
import { payments } from "@/db/schema/payments";
import { sandboxIntents } from "@/db/schema/sandbox";
import { contextFor } from "@/server/context/context";
import { SYSTEM } from "@/server/kit/actor";
import { answerHostedPage } from "@/server/sandbox/answer-hosted-page";
import { api } from "@/testing/api";
import {
  balance,
  close,
  documentsOf,
  inDays,
  passDays,
  payablesOf,
  providerSays,
  times,
  topUp,
  walletWith,
} from "@/testing/wallets";
import { applyReport } from "./apply-report";
import { pursuePayments } from "./pursue-payment";
import { returnFromProvider } from "./return-from-provider";
import { sandboxProvider } from "./sandbox/provider";
import { moveIntent, reportOn } from "./sandbox/records";

const system = () => contextFor(SYSTEM);
const paymentOf = async (top) => (await database().select().from(payments).where(eq(payments.topUpId, top.id)))[0];
const statusOf = async (top) => (await api.get(`/top-ups/${top.id}`)).status;
const answer = (top, given) => answerHostedPage({ ref: top.actionUrl.split("/").pop(), answer: given });
const chargesOf = async (top) => database().$count(sandboxIntents, eq(sandboxIntents.key, (await paymentOf(top)).id));

async function pending(card = "delayed", more) {
  const wallet = await walletWith(null, { card });
  return { wallet, top: await topUp(wallet, "charge", "20.00", more) };
}

async function expectOneCredit(wallet) {
  expect(await balance(wallet)).toBe("20.00");
  expect(await documentsOf(wallet)).toMatchObject([{ kind: "receipt" }]);
}

afterEach(() => vi.restoreAllMocks());

test("the success message arrives three times: one credit, one receipt", async () => {
  const { wallet, top } = await pending();
  await times(3, () => providerSays(top, "succeeded"));
  await expectOneCredit(wallet);
});

test("the browser returns as the message arrives: one credit, one receipt", async () => {
  const { wallet, top } = await pending("needs_authentication");
  const { id, providerRef } = await paymentOf(top);
  await moveIntent(providerRef, ["requires_action"], { status: "succeeded" });
  const [returned] = await Promise.all([returnFromProvider(id), applyReport(system(), await reportOn(providerRef))]);
  expect(returned.outcome).toBe("succeeded");
  await expectOneCredit(wallet);
});

test("an old failure message after the success changes nothing", async () => {
  const { wallet, top } = await pending("succeeds");
  expect(await providerSays(top, "failed")).toMatchObject({ status: "completed", failureReason: null });
  await expectOneCredit(wallet);
});

test("checkout with a debit that is still unpaid gives nothing until it succeeds", async () => {
  const wallet = await walletWith();
  const top = await topUp(wallet, "checkout", "20.00");
  await answer(top, "delayed");
  expect([await statusOf(top), await balance(wallet)]).toEqual(["pending", "0.00"]);
  expect((await api.refused("POST", `/top-ups/${top.id}/cancel`)).code).toBe("payment_in_progress");
  await passDays(3.1);
  await expectOneCredit(wallet);
  expect((await api.get(`/customers/${wallet.customerId}/payment-methods`)).items).toMatchObject([
    { type: "direct_debit", isDefault: true },
  ]);
});

test.each([
  ["authenticate", "completed", "20.00"],
  ["fail_authentication", "failed", "0.00"],
  ["cancel", "cancelled", "0.00"],
])("a demand for authentication answered with %s ends as %s", async (given, status, left) => {
  const { wallet, top } = await pending("needs_authentication");
  expect(top.status).toBe("pending");
  await answer(top, given);
  expect([await statusOf(top), await balance(wallet)]).toEqual([status, left]);
});

test("handling a message fails half-way, and the second delivery credits", async () => {
  const { wallet, top } = await pending();
  await database().execute(sql`alter table documents add constraint planted check (false) not valid`);
  const first = await api.send("POST", `/sandbox/top-ups/${top.id}/events`, { type: "succeeded" });
  await database().execute(sql`alter table documents drop constraint planted`);
  expect([first.status, await statusOf(top), await balance(wallet)]).toEqual([500, "pending", "0.00"]);
  await providerSays(top, "succeeded");
  await expectOneCredit(wallet);
});

test("a job that runs again while its slow charge is under way makes one charge", async () => {
  const { pay } = sandboxProvider;
  vi.spyOn(sandboxProvider, "pay").mockImplementationOnce(async (request) => {
    await pursuePayments(system(), eq(payments.id, request.key));
    return pay(request);
  });
  const { wallet, top } = await pending("succeeds");
  expect(sandboxProvider.pay).toHaveBeenCalledTimes(2);
  expect(await chargesOf(top)).toBe(1);
  await expectOneCredit(wallet);
});

test.each(["before", "after"])(
  "an answer lost %s the provider took the money is resolved by the sweep",
  async (when) => {
    const { pay } = sandboxProvider;
    vi.spyOn(sandboxProvider, "pay").mockImplementationOnce(async (request) => {
      if (when === "after") await pay(request);
      throw new Error("The connection was cut");
    });
    const { wallet, top } = await pending("succeeds");
    expect(top.status).toBe("pending");
    await passDays(0.01);
    expect(await chargesOf(top)).toBe(1);
    await expectOneCredit(wallet);
  },
);

test("money that arrives after a failure, into a wallet frozen since, is credited", async () => {
  const { wallet, top } = await pending("declines");
  await api.patch(`/wallets/${wallet.id}`, { status: "frozen" });
  expect((await providerSays(top, "succeeded")).status).toBe("completed");
  await expectOneCredit(wallet);
});

test("money that arrives after its credit was to expire still gets the whole span", async () => {
  const { wallet } = await pending("delayed", { expiresAt: await inDays(2) });
  await passDays(4);
  await expectOneCredit(wallet);
  await passDays(2.1);
  expect(await balance(wallet)).toBe("0.00");
});

test("money that reaches a closed wallet is owed back, until it is refunded", async () => {
  const { wallet, top } = await pending();
  await close(wallet);
  await providerSays(top, "succeeded");
  expect([await balance(wallet), await payablesOf(wallet)]).toMatchObject([
    "0.00",
    [{ reason: "wallet_closed", outstanding: "20.00" }],
  ]);
  await providerSays(top, "refunded");
  expect(await payablesOf(wallet)).toMatchObject([{ outstanding: "0.00" }]);
});

test("a report of another amount or currency, or of someone else's payment, moves nothing", async () => {
  const { wallet, top } = await pending();
  const report = { ...(await reportOn((await paymentOf(top)).providerRef)), status: "succeeded" };
  for (const forged of [{ amount: report.amount * 2n }, { currency: "USD" }, { key: crypto.randomUUID() }]) {
    await applyReport(system(), { ...report, ...forged });
  }
  expect([await statusOf(top), await balance(wallet)]).toEqual(["pending", "0.00"]);
});
