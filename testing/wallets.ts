import { api, apiAs } from "./api";

export const times = (count, run) => Promise.all(Array.from({ length: count }, (_, index) => run(index)));

export const topUp = (wallet, method, amount, more) =>
  api.post(`/wallets/${wallet.id}/top-ups`, { method, amount, ...more });

export const spend = (wallet, amount, more) => api.post(`/wallets/${wallet.id}/spends`, { amount, ...more });

export const read = (wallet) => api.get(`/wallets/${wallet.id}`);

export const balance = async (wallet) => (await read(wallet)).balance;

export const history = async (wallet) => (await api.get(`/wallets/${wallet.id}/transactions?limit=1000`)).items;

export const documentsOf = async (wallet) => (await api.get(`/documents?customerId=${wallet.customerId}`)).items;

export const payablesOf = async (wallet) => (await api.get(`/refunds-payable?customerId=${wallet.customerId}`)).items;

export const addCard = (wallet, behaviour) =>
  api.post("/sandbox/payment-methods", { customerId: wallet.customerId, behaviour });

export const providerSays = (top, type, amount) => api.post(`/sandbox/top-ups/${top.id}/events`, { type, amount });

export const close = (wallet) => api.patch(`/wallets/${wallet.id}`, { status: "closed" });

/** A new customer's wallet, with that much paid credit. */
export async function walletWith(amount, { card, ...terms } = {}) {
  const customer = await api.post("/customers", { name: "Example Ltd" });
  const wallet = await api.post("/wallets", { customerId: customer.id, currency: "EUR", ...terms });
  if (amount) await topUp(wallet, "offline", amount);
  if (card) await addCard(wallet, card);
  return wallet;
}

export const subWallet = (parent, terms) =>
  api.post("/wallets", { customerId: parent.customerId, currency: parent.currency, parentId: parent.id, ...terms });

export const transfer = (from, to, amount) =>
  api.post("/transfers", { fromWalletId: from.id, toWalletId: to.id, amount });

export const invoiceFor = (wallet, amount, more) =>
  api.post("/invoices", {
    customerId: wallet.customerId,
    currency: wallet.currency,
    lines: [{ description: "Plan", amount }],
    ...more,
  });

export const asCustomer = async (wallet, address) =>
  apiAs((await api.post(`/customers/${wallet.customerId}/portal-sessions`)).token, address);

/** That many days on from the product's clock. */
export const inDays = async (days) =>
  new Date(Date.parse((await api.get("/sandbox/clock")).now) + days * 86_400_000).toISOString();

export const passDays = async (days) => api.post("/sandbox/clock", { advanceTo: await inDays(days) });
