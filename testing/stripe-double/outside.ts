import { addMethod, confirmIntent, createIntent, createRefund, decline, succeed } from "./intents";

/** What customers, banks and the Dashboard do to an account. A `ref` is the id of a session or of an intent. */
export function outsideOf(account) {
  const intentOf = (ref) => account.find(account.find(ref).payment_intent ?? ref);

  function payOnPage(session, method) {
    const { amount_total: amount, currency, customer } = session;
    const { metadata } = session.payment_intent_data;
    session.payment_intent ??= createIntent(account, { amount, currency, customer, metadata }).id;
    const intent = intentOf(session.id);
    try {
      confirmIntent(account, intent, { payment_method: method.id });
    } catch (error) {
      if (error.status !== 402) throw error;
      return false;
    }
    if (intent.status === "requires_action") succeed(account, intent);
    if (intent.status === "succeeded") session.payment_status = "paid";
    if (!session.payment_intent_data.setup_future_usage) method.customer = null;
    return true;
  }

  function moveFunds(dispute, event, amount, status) {
    const reporting_category = amount < 0 ? "dispute" : "dispute_reversal";
    // The balance is in another currency than the payment, so these figures are not the dispute's.
    dispute.balance_transactions.push({ amount: amount * 3, currency: "pln", reporting_category });
    account.emit(`charge.dispute.${event}`, Object.assign(dispute, { status }));
    return dispute;
  }

  return {
    intentOf,
    completePage(url, behaviour) {
      const session = account.find(url.split("/").pop());
      const method = addMethod(account, session.customer, behaviour);
      if (session.status !== "open") throw new Error(`This page is ${session.status}`);
      if (!session.allowed_payment_method_types.includes(method.type)) throw new Error(`No ${method.type} is offered`);
      if (session.mode === "setup") {
        const fields = { ...session.setup_intent_data, status: "succeeded", payment_method: method.id };
        session.setup_intent = account.add("seti", "setup_intent", fields).id;
      } else if (!payOnPage(session, method)) return;
      account.emit("checkout.session.completed", Object.assign(session, { status: "complete", url: null }));
    },
    /** A page that only saves a method asks the bank too, and stays open after a decline. */
    failSetup(url) {
      const session = account.find(url.split("/").pop());
      if (session.status !== "open") throw new Error(`This page is ${session.status}`);
      const fields = { ...session.setup_intent_data, status: "requires_payment_method" };
      session.setup_intent ??= account.add("seti", "setup_intent", fields).id;
      account.emit("setup_intent.setup_failed", account.find(session.setup_intent));
    },
    answerBank(url, passes) {
      const intent = account.find(url.split("/").at(-2));
      if (intent.next_action?.redirect_to_url.url !== url) throw new Error("This challenge is over");
      if (!passes) return decline(account, intent, "payment_intent_authentication_failure", "Provide a new method.");
      intent.latest_charge = account.add("ch", "charge", { payment_intent: intent.id, customer: intent.customer }).id;
      return succeed(account, intent);
    },
    settleDebit: (ref) => succeed(account, intentOf(ref)),
    bounceDebit: (ref) => decline(account, intentOf(ref), "insufficient_funds", "The account has too little money."),
    refund: (ref, amount) => createRefund(account, { payment_intent: intentOf(ref).id, amount }),
    failRefund: (refund) => account.emit("refund.failed", Object.assign(refund, { status: "failed" })),
    /** An inquiry, which moves no money until `withdraw`. */
    warn(ref, amount = intentOf(ref).amount) {
      const { id: payment_intent, currency } = intentOf(ref);
      const fields = { payment_intent, amount, currency, status: "warning_needs_response", balance_transactions: [] };
      const dispute = account.add("du", "dispute", fields);
      account.emit("charge.dispute.created", dispute);
      return dispute;
    },
    withdraw: (dispute) => moveFunds(dispute, "funds_withdrawn", -dispute.amount, "needs_response"),
    reinstate: (dispute, amount = dispute.amount) =>
      moveFunds(dispute, "funds_reinstated", amount, amount === dispute.amount ? "won" : "lost"),
    closeDispute: (dispute, status) => account.emit("charge.dispute.closed", Object.assign(dispute, { status })),
  };
}
