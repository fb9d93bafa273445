import { pageOf } from "@/db/paging";
import { invoiceView } from "@/server/invoices/view";
import { paymentMethodView } from "@/server/payment-methods/view";
import { addTestMethod, addTestMethodInput } from "@/server/sandbox/add-test-method";
import { advanceClock, advanceClockInput } from "@/server/sandbox/advance-clock";
import { clockView, getClock } from "@/server/sandbox/get-clock";
import { listMail, listMailInput, mailView } from "@/server/sandbox/list-mail";
import { invoiceEventInput, sendInvoiceEvent, sendTopUpEvent, topUpEventInput } from "@/server/sandbox/send-event";
import { topUpView } from "@/server/top-ups/view";
import { router, staff } from "../procedures";

export const sandboxRouter = router({
  mail: staff
    .input(listMailInput)
    .output(pageOf(mailView))
    .query(({ ctx, input }) => listMail(ctx, input)),
  clock: staff.output(clockView).query(({ ctx }) => getClock(ctx)),
  advanceClock: staff
    .input(advanceClockInput)
    .output(clockView)
    .mutation(({ ctx, input }) => advanceClock(ctx, input)),
  addTestMethod: staff
    .input(addTestMethodInput)
    .output(paymentMethodView)
    .mutation(({ ctx, input }) => addTestMethod(ctx, input)),
  sendTopUpEvent: staff
    .input(topUpEventInput)
    .output(topUpView)
    .mutation(({ ctx, input }) => sendTopUpEvent(ctx, input)),
  sendInvoiceEvent: staff
    .input(invoiceEventInput)
    .output(invoiceView)
    .mutation(({ ctx, input }) => sendInvoiceEvent(ctx, input)),
});
