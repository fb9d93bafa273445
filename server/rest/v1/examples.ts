const ID = "123e4567-e89b-12d3-a456-426614174000";

const OWNER = { customerId: ID, currency: "EUR" };
const RULE = { threshold: "10.00", amount: "50.00", monthlyCap: "200.00" };
const TRANSFER = { fromWalletId: ID, toWalletId: ID.replace(/0$/, "1"), amount: "25.00" };
const LINES = [{ description: "Monthly plan", amount: "100.00", taxAmount: "19.00" }];

/** A body that works, by operation. Left to itself a viewer fills in every field, though many exclude each other. */
export const EXAMPLES: Record<string, object> = {
  createCustomer: { name: "Example Ltd", email: "billing@example.com" },
  updateCustomer: { locale: "de-DE" },
  startPaymentMethodSetup: { returnUrl: "https://example.com/billing" },
  openWallet: OWNER,
  updateWallet: { name: "Production" },
  topUp: { method: "offline", amount: "50.00" },
  topUpCustomer: { ...OWNER, method: "offline", amount: "50.00" },
  revertTopUp: { reason: "Recorded twice" },
  settleAdvance: { reference: "Transfer 1001" },
  spend: { amount: "0.000135", description: "API request" },
  spendBatch: { items: [{ walletId: ID, amount: "0.000135", idempotencyKey: "request-1001" }] },
  refundSpend: { description: "The request failed" },
  debit: { amount: "5.00", description: "Correction" },
  placeHold: { amount: "2.00", description: "Video export" },
  captureHold: { amount: "1.35" },
  transfer: TRANSFER,
  transferBatch: { items: [TRANSFER] },
  setAutoTopUp: RULE,
  amendAutoTopUp: { enabled: false },
  createAutoTopUp: { ...OWNER, ...RULE },
  createSchedule: { cron: "0 9 1 * *", timeZone: "Europe/Paris", amount: "50.00" },
  updateSchedule: { enabled: false },
  setAlerts: { warning: { threshold: "10.00", condition: "below" } },
  createInvoice: { ...OWNER, lines: LINES },
  replaceDraftInvoice: { lines: LINES },
  payInvoice: { source: "wallet" },
  recordPayout: { reference: "Transfer 1002" },
  writeOffDebt: { reason: "The customer is insolvent" },
  confirmSureMatches: {},
  matchBankLine: { walletId: ID },
  ignoreBankLine: { note: "Bank interest" },
  nameAccount: { account: "revenue", name: "4000 Sales" },
  createWebhookEndpoint: { url: "https://example.com/webhook", eventTypes: ["top_up.completed"] },
  updateWebhookEndpoint: { enabled: false },
  updateSettings: { brandColor: "#0b7a6b" },
  createBankAccount: { name: "Main account", currency: "EUR" },
  updateBankAccount: { name: "Main account" },
  addTestPaymentMethod: { customerId: ID, behaviour: "succeeds" },
  sendTopUpEvent: { type: "refunded", amount: "10.00" },
  sendInvoiceEvent: { type: "succeeded" },
  advanceClock: { advanceTo: "2030-01-31T12:00:00Z" },
};
