import { expect, test } from "vitest";
import { DAY } from "@/server/kit/calendar";
import { restApp } from "@/server/rest/app";
import { api } from "@/testing/api";
import {
  deliver,
  double,
  inStripeMode,
  refOf,
  reread,
  sweepAfter,
  walletWithMethod,
} from "@/testing/stripe-double/stripe-mode";
import { asCustomer, balance, topUp } from "@/testing/wallets";
import { describeAuthentication } from "./authenticate";

await inStripeMode();

async function waiting() {
  const wallet = await walletWithMethod("needs_authentication");
  const top = await topUp(wallet, "charge", "20.00");
  const [id, ref] = top.actionUrl.match(/^http:\/\/coffer\.test\/pay\/confirm\/(.+)\/(.+)$/).slice(1);
  return { wallet, top, link: { id, ref }, returnUrl: `http://coffer.test/pay/return/${id}` };
}

const post = ({ id, ref }) => restApp.request(`/api/stripe/confirm/${id}/${ref}`, { method: "POST" });
const press = async (link) => (await post(link)).headers.get("location");

test("a charge in the customer's absence waits at a link that completes the same payment, once", async () => {
  const { wallet, top, link, returnUrl } = await waiting();
  await deliver();
  expect([(await reread(top)).status, await balance(wallet)]).toEqual(["pending", "0.00"]);
  expect(await describeAuthentication(link)).toEqual({
    waiting: true,
    amount: "20.00",
    currency: "EUR",
    method: "Visa ending in 4242",
  });
  const [first, second] = [await press(link), await press(link)];
  expect(second).not.toBe(first);
  await deliver();
  expect((await reread(top)).actionUrl).toBe(top.actionUrl);
  double.answerBank(second, true);
  expect([await press(link), await press(link)]).toEqual([returnUrl, returnUrl]);
  await deliver();
  expect([(await reread(top)).status, await balance(wallet)]).toEqual(["completed", "20.00"]);
});

test("a customer who is present goes straight to the bank", async () => {
  const wallet = await walletWithMethod("needs_authentication");
  const top = await (await asCustomer(wallet)).post(`/wallets/${wallet.id}/top-ups`, {
    method: "charge",
    amount: "20.00",
  });
  double.answerBank(top.actionUrl, false);
  await deliver();
  expect(await reread(top)).toMatchObject({
    status: "failed",
    failureReason: "The bank could not authenticate the payment.",
  });
});

test("after a day the intent is cancelled, and the link collects nothing", async () => {
  const { top, link, returnUrl } = await waiting();
  await sweepAfter(DAY);
  expect(await press(link)).toBe(returnUrl);
  expect([(await reread(top)).status, double.find(await refOf(top)).status]).toEqual(["cancelled", "canceled"]);
});

test("the link fails the payment if the card has since been removed", async () => {
  const { wallet, top, link, returnUrl } = await waiting();
  const [method] = (await api.get(`/customers/${wallet.customerId}/payment-methods`)).items;
  await api.delete(`/payment-methods/${method.id}`);
  expect([await press(link), (await reread(top)).status]).toEqual([returnUrl, "failed"]);
});

test("with no answer from Stripe the link says so, and works later", async () => {
  const { top, link } = await waiting();
  double.plan("POST /v1/payment_intents/:id/confirm", "429");
  expect(await press(link)).toBe(`${top.actionUrl}?unanswered=1`);
  expect(await press(link)).toMatch(/^https:\/\/bank\.test\//);
});

test("a link with a wrong half leads nowhere", async () => {
  const [{ link }, other] = [await waiting(), await waiting()];
  for (const wrong of [
    { ...link, ref: other.link.ref },
    { ...link, id: "7" },
    { ...link, ref: "pi_%00" },
  ]) {
    expect([(await post(wrong)).status, await describeAuthentication(wrong)]).toEqual([404, null]);
  }
});
