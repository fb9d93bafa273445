import type { DocumentView } from "@/server/documents/view";

type Purpose = Pick<DocumentView, "topUpId" | "invoiceId">;

/** A payment has no page but that of what it paid for. */
export const pathOfPayment = ({ topUpId, invoiceId }: Purpose) =>
  topUpId ? `/admin/top-ups/${topUpId}` : `/admin/invoices/${invoiceId}`;

export const pathOfDocument = ({ kind, ...purpose }: Purpose & Pick<DocumentView, "kind">) =>
  pathOfPayment(kind === "invoice" ? { ...purpose, topUpId: null } : purpose);
