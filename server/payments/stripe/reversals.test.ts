import { expect, test } from "vitest";
import { DAY, MINUTE } from "@/server/kit/calendar";
import { accountsOf } from "@/testing/accounts";
import { api } from "@/testing/api";
import {
  deliver,
  double,
  inStripeMode,
  paymentOf,
  refOf,
  sweepAfter,
  walletWithMethod,
} from "@/testing/stripe-double/stripe-mode";
import { balance, payablesOf, read, spend, topUp, walletWith } from "@/testing/wallets";

await inStripeMode();

async function bought(amount) {
  const wallet = await walletWithMethod("succeeds");
  const top = await topUp(wallet, "charge", amount);
  return { wallet, top, ref: await refOf(top) };
}

const revertAndRefund = (top) => api.post(`/top-ups/${top.id}/revert`, { reason: "Asked for", refund: true });
const refundsOf = (ref) => double.all("refund", (refund) => refund.payment_intent === double.intentOf(ref).id);
const owedTo = async (wallet) =>
  (await payablesOf(wallet)).map((each) => each.outstanding).filter((each) => each !== "0.00");

async function balanceAfterMessages(wallet) {
  await deliver();
  return balance(wallet);
}

test("refunds of 10 and then 5, reported as running totals, take 15, and one that fails later comes back", async () => {
  const { wallet, ref } = await bought("100.00");
  const first = double.refund(ref, 1000);
  expect(await balanceAfterMessages(wallet)).toBe("90.00");
  double.refund(ref, 500);
  expect(await balanceAfterMessages(wallet)).toBe("85.00");
  double.failRefund(first);
  expect(await balanceAfterMessages(wallet)).toBe("95.00");
});

test("a checkout that is refunded before any message is heard ends with the rest", async () => {
  const wallet = await walletWith();
  const top = await topUp(wallet, "checkout", "20.00");
  double.completePage(top.actionUrl, "succeeds");
  double.refund(await refOf(top), 500);
  expect(await balanceAfterMessages(wallet)).toBe("15.00");
  await revertAndRefund(top);
  expect(refundsOf(await refOf(top))).toMatchObject([{ amount: 1500 }, { amount: 500 }]);
});

test.each([
  [[]],
  [["lost request", "lost request"]],
  [["lost answer", "lost answer"]],
  [["429"]],
  [["500 before"]],
  [["500 after"]],
])("a refund that meets %o is paid once, before or after Stripe forgets its key", async (faults) => {
  const { wallet, top, ref } = await bought("20.00");
  double.plan("POST /v1/refunds", ...faults);
  await revertAndRefund(top);
  await sweepAfter(2 * MINUTE);
  double.forgetKeys();
  await sweepAfter(DAY);
  expect([double.unmetFaults(), await owedTo(wallet), (await paymentOf(top)).checkAt]).toEqual([[], [], null]);
  await deliver();
  expect(refundsOf(ref)).toMatchObject([{ amount: 2000 }]);
  expect(await accountsOf(wallet)).toEqual({});
});

test("a refund that Stripe refuses is not tried again, and the money stays owed", async () => {
  const { wallet, top, ref } = await bought("20.00");
  double.warn(ref).status = "needs_response";
  await revertAndRefund(top);
  expect([refundsOf(ref), await owedTo(wallet), (await paymentOf(top)).checkAt]).toEqual([[], ["20.00"], null]);
});

test("a refund that Coffer asked for and that fails later is owed again", async () => {
  const { wallet, top, ref } = await bought("20.00");
  await revertAndRefund(top);
  expect(await owedTo(wallet)).toEqual([]);
  double.failRefund(refundsOf(ref)[0]);
  await deliver();
  expect([await owedTo(wallet), refundsOf(ref).length]).toEqual([["20.00"], 1]);
});

test("top up 1,000, spend 50, dispute 1,000: balance 0 and debt 50, from when the funds leave until they return", async () => {
  const { wallet, ref } = await bought("1000.00");
  await spend(wallet, "50.00");
  const dispute = double.warn(ref);
  expect(await balanceAfterMessages(wallet)).toBe("950.00");
  double.withdraw(dispute);
  await deliver();
  expect(await read(wallet)).toMatchObject({ balance: "0.00", debt: "50.00" });
  double.closeDispute(dispute, "won");
  expect(await balanceAfterMessages(wallet)).toBe("0.00");
  double.reinstate(dispute);
  await deliver();
  expect(await read(wallet)).toMatchObject({ balance: "950.00", debt: "0.00" });
});

test.each([
  [4000, "160.00", undefined],
  [10300, "100.00", "3"],
])("a lost dispute of %i cents on a payment of 100 leaves %s, and a loss of %s", async (cents, left, loss) => {
  const { wallet, ref } = await bought("100.00");
  await topUp(wallet, "offline", "100.00");
  double.closeDispute(double.withdraw(double.warn(ref, cents)), "lost");
  expect([await balanceAfterMessages(wallet), (await accountsOf(wallet)).losses]).toEqual([left, loss]);
});

test("a dispute that is won in part gives back that part", async () => {
  const { wallet, ref } = await bought("100.00");
  const dispute = double.withdraw(double.warn(ref));
  expect(await balanceAfterMessages(wallet)).toBe("0.00");
  double.reinstate(dispute, 3000);
  expect(await balanceAfterMessages(wallet)).toBe("30.00");
});
