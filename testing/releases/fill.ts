import { TOTP } from "otpauth";
import sharp from "sharp";
import { confirmSecondFactor } from "@/server/access/confirm-second-factor";
import { inviteMember } from "@/server/access/invite-member";
import { signIn } from "@/server/access/sign-in";
import { startSecondFactor } from "@/server/access/start-second-factor";
import { runDueWork } from "@/server/due-work/run-due-work";
import { rootRouter } from "@/server/trpc/root";
import { api } from "../api";
import { belongings } from "../belongings";
import { receiver } from "../receiver";
import { accountWith } from "../statements";
import { memberWith, PASSWORD } from "../team";
import * as money from "../wallets";

async function fillTeam(walletId: string) {
  const [admin, clerk] = [await memberWith("admin"), await memberWith("finance")];
  const session = await signIn({ email: admin.email, password: PASSWORD }, "192.0.2.1");
  const { secret } = await startSecondFactor(admin.ctx, { currentPassword: PASSWORD });
  const { recoveryCodes } = await confirmSecondFactor(admin.ctx, { code: new TOTP({ secret }).generate() }, session);
  await inviteMember(admin.ctx, { email: "invited@example.com", role: "viewer" });
  await api.patch("/settings", { approvalThresholds: { EUR: "100" } });
  const asClerk = rootRouter.createCaller({ visitor: { staffSession: async () => ({ member: clerk }) } }).admin;
  const approval = await asClerk.approvals.requestTopUp({ walletId, method: "free", amount: "250.00" });
  return { approvalId: approval.id, signIn: { email: admin.email, password: PASSWORD, code: recoveryCodes[0] } };
}

async function fillCardPayments() {
  const customer = await api.post("/customers", {
    name: "Sample 見本 GmbH",
    email: "buyer@example.com",
    locale: "de-DE",
  });
  const wallet = await api.post("/wallets", {
    customerId: customer.id,
    currency: "EUR",
    creditRate: "0.01",
    purchaseRate: "0.009",
  });
  await money.addCard(wallet, "succeeds");
  await api.post(`/customers/${customer.id}/payment-method-setups`);
  const paid = await (await money.asCustomer(wallet)).post(`/wallets/${wallet.id}/top-ups`, {
    method: "charge",
    amount: "45.00",
  });
  await money.providerSays(paid, "refunded", "9.00");
  await api.put(`/wallets/${wallet.id}/auto-top-up`, { threshold: "30.00", amount: "18.00" });
  await money.topUp(wallet, "free", "5.00", { expiresAt: await money.inDays(1) });
  await money.topUp(wallet, "advance", "9.00");
  await money.passDays(2);
  await money.invoiceFor(wallet, "35.00");
}

/** Sample data in every table. Answers the ids that routes can be asked with, and what was told to whoever made it. */
export async function fill() {
  const endpoint = await receiver({ eventTypes: ["top_up.completed"] });
  const logo = sharp({ create: { width: 32, height: 32, channels: 3, background: "#0a7d55" } });
  await api.put("/settings/logo", await logo.png().toBuffer());
  await api.put("/reports/accounts", { account: "revenue", name: "Income:Sample" });
  await fillCardPayments();
  const owned = await belongings();
  const { account } = await accountWith({ amount: "12.00", text: "Sample payment" });
  const imported = await api.post("/imports?kind=customers", "name,currency,paid\nSample import,JPY,500");
  const { approvalId, signIn } = await fillTeam(owned.walletId);
  const request = [`/wallets/${owned.walletId}/spends`, { amount: "0.000135" }, "sample-idempotency-key"] as const;
  const repeat = { request, answer: await api.post(...request) };
  await runDueWork();
  const ids = { ...owned, approvalId, bankAccountId: account.id, importId: imported.id, endpointId: endpoint.id };
  return { ids, signIn, repeat };
}
