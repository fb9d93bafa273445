import { z } from "zod";
import { api } from "./api";
import { addCard, close, invoiceFor, payablesOf, spend, subWallet, topUp, transfer, walletWith } from "./wallets";

const SCHEDULE = { cron: "0 0 1 1 *", timeZone: "UTC" };

/** One customer with one of everything, as values for the input fields that name them. */
export async function belongings() {
  const wallet = await walletWith("100.00");
  const { customerId } = wallet;
  const method = await addCard(wallet, "needs_authentication");
  const card = await subWallet(wallet);
  await transfer(wallet, card, "1.00");
  const closed = await api.post("/wallets", { customerId, currency: "USD" });
  await topUp(closed, "offline", "1.00");
  await close(closed);
  const invoice = await invoiceFor({ customerId, currency: "GBP" }, "10.00");
  const rule = await api.put(`/wallets/${wallet.id}/auto-top-up`, { threshold: "1.00", amount: "5.00" });
  return {
    customerId,
    walletId: wallet.id,
    fromWalletId: wallet.id,
    toWalletId: card.id,
    paymentMethodId: method.id,
    ruleId: rule.id,
    topUpId: (await topUp(wallet, "charge", "5.00")).id,
    transactionId: (await spend(wallet, "1.00")).id,
    holdId: (await api.post(`/wallets/${wallet.id}/holds`, { amount: "1.00" })).id,
    invoiceId: invoice.id,
    documentId: invoice.documentId,
    refundPayableId: (await payablesOf(wallet))[0].id,
    scheduleId: (await api.post(`/wallets/${wallet.id}/schedules`, { ...SCHEDULE, amount: "1.00" })).id,
    statementId: crypto.randomUUID(),
    bankLineId: crypto.randomUUID(),
    approvalId: crypto.randomUUID(),
    importId: crypto.randomUUID(),
    endpointId: crypto.randomUUID(),
    deliveryId: crypto.randomUUID(),
    bankAccountId: (await api.post("/bank-accounts", { name: "Main", currency: "EUR" })).id,
  };
}

const PLAIN = {
  ...SCHEDULE,
  threshold: "1.00",
  url: "http://127.0.0.1:9/hook",
  currency: "EUR",
  amount: "1.00",
  email: "someone@example.com",
  advanceTo: new Date(Date.now() + 86_400_000).toISOString(),
  items: [{}],
  lines: [{ description: "Plan", amount: "1.00" }],
};

function valueFor(name, property, known) {
  if (name in known) return known[name];
  if (property.format === "uuid") return crypto.randomUUID();
  if (property.type === "array") return [valueFor("", property.items, known)];
  if (property.type === "boolean") return true;
  // Of a choice, the one that a customer may make on what is their own.
  return property.enum?.find((choice) => choice === "charge") ?? property.enum?.[0] ?? "Sample words for a test";
}

/** A valid input for any verb, aimed at those belongings: all that its schema requires, and the ids that it can filter by. */
export function inputFor(schema, owned, { aimed = true } = {}) {
  if (!schema) return undefined;
  const { properties, required = [] } = z.toJSONSchema(schema, { io: "input" });
  const wanted = (name) =>
    required.includes(name) ||
    ["amount", "threshold"].includes(name) ||
    (aimed && ["customerId", "walletId"].includes(name));
  const names = Object.keys(properties).filter(wanted);
  return Object.fromEntries(names.map((name) => [name, valueFor(name, properties[name], { ...PLAIN, ...owned })]));
}
