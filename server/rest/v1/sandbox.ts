import { pageOf } from "@/db/paging";
import { invoiceView } from "@/server/invoices/view";
import { paymentMethodView } from "@/server/payment-methods/view";
import { addTestMethod, addTestMethodInput } from "@/server/sandbox/add-test-method";
import { advanceClock, advanceClockInput } from "@/server/sandbox/advance-clock";
import { clockView, getClock } from "@/server/sandbox/get-clock";
import { listMail, listMailInput, mailView } from "@/server/sandbox/list-mail";
import { invoiceEventInput, sendInvoiceEvent, sendTopUpEvent, topUpEventInput } from "@/server/sandbox/send-event";
import { topUpView } from "@/server/top-ups/view";
import { act, create, get, type RouteGroup } from "../route";

export const sandboxRoutes: RouteGroup = {
  name: "Sandbox",
  description: "Play the provider and move time. These routes do not exist in a live installation.",
  sandboxOnly: true,
  routes: [
    create("/sandbox/payment-methods", {
      operation: "addTestPaymentMethod",
      summary: "Save a test card as the default",
      input: addTestMethodInput,
      output: paymentMethodView,
      run: addTestMethod,
    }),
    act("/sandbox/top-ups/{topUpId}/events", {
      operation: "sendTopUpEvent",
      summary: "Send a provider's message about a top-up",
      input: topUpEventInput,
      output: topUpView,
      run: sendTopUpEvent,
    }),
    act("/sandbox/invoices/{invoiceId}/events", {
      operation: "sendInvoiceEvent",
      summary: "Send a provider's message about an invoice's charge",
      input: invoiceEventInput,
      output: invoiceView,
      run: sendInvoiceEvent,
    }),
    get("/sandbox/mail", {
      operation: "listMail",
      summary: "Read the mail to customers",
      input: listMailInput,
      output: pageOf(mailView),
      run: listMail,
    }),
    get("/sandbox/clock", {
      operation: "getClock",
      summary: "Read the clock",
      output: clockView,
      run: getClock,
    }),
    act("/sandbox/clock", {
      operation: "advanceClock",
      summary: "Move the clock forward",
      input: advanceClockInput,
      output: clockView,
      run: advanceClock,
    }),
  ],
};
