import { pageOf } from "@/db/paging";
import { cancelCharge } from "@/server/invoices/cancel-charge";
import { createInvoice, createInvoiceInput } from "@/server/invoices/create-invoice";
import { finalizeInvoice } from "@/server/invoices/finalize-invoice";
import { getInvoice } from "@/server/invoices/get-invoice";
import { listInvoices, listInvoicesInput } from "@/server/invoices/list-invoices";
import { invoiceRef } from "@/server/invoices/load";
import { payInvoice, payInvoiceInput } from "@/server/invoices/pay-invoice";
import { previewWalletPayment, walletPaymentPreviewView } from "@/server/invoices/preview-wallet-payment";
import { replaceDraft, replaceDraftInput } from "@/server/invoices/replace-draft";
import { awaitingView, sumAwaitingWallet } from "@/server/invoices/sum-awaiting-wallet";
import { invoiceView } from "@/server/invoices/view";
import { voidInvoice } from "@/server/invoices/void-invoice";
import { walletRef } from "@/server/wallets/load";
import { router, staff } from "../procedures";

export const invoicesRouter = router({
  list: staff
    .input(listInvoicesInput)
    .output(pageOf(invoiceView))
    .query(({ ctx, input }) => listInvoices(ctx, input)),
  get: staff
    .input(invoiceRef)
    .output(invoiceView)
    .query(({ ctx, input }) => getInvoice(ctx, input)),
  pay: staff
    .input(payInvoiceInput)
    .output(invoiceView)
    .mutation(({ ctx, input }) => payInvoice(ctx, input)),
  cancelCharge: staff
    .input(invoiceRef)
    .output(invoiceView)
    .mutation(({ ctx, input }) => cancelCharge(ctx, input)),
  previewWalletPayment: staff
    .input(invoiceRef)
    .output(walletPaymentPreviewView)
    .query(({ ctx, input }) => previewWalletPayment(ctx, input)),
  awaitingWallet: staff
    .input(walletRef)
    .output(awaitingView)
    .query(({ ctx, input }) => sumAwaitingWallet(ctx, input)),
  create: staff
    .input(createInvoiceInput)
    .output(invoiceView)
    .mutation(({ ctx, input }) => createInvoice(ctx, input)),
  replace: staff
    .input(replaceDraftInput)
    .output(invoiceView)
    .mutation(({ ctx, input }) => replaceDraft(ctx, input)),
  finalize: staff
    .input(invoiceRef)
    .output(invoiceView)
    .mutation(({ ctx, input }) => finalizeInvoice(ctx, input)),
  void: staff
    .input(invoiceRef)
    .output(invoiceView)
    .mutation(({ ctx, input }) => voidInvoice(ctx, input)),
});
