import { eq, sql } from "drizzle-orm";
import { type DocumentBody, documentSeries, documents } from "@/db/schema/documents";
import type { Moment, Tx } from "@/server/context/context";
import { loadCustomer } from "@/server/customers/load";
import { localeOf } from "@/server/customers/locale";
import { dayOf } from "@/server/kit/calendar";
import { newId } from "@/server/kit/ids";
import { type Amount, parseAmount, sumOf } from "@/server/kit/money";
import { required } from "@/server/kit/refusal";
import type { DocumentRow } from "./view";

// How other verbs draft, number and void documents. Callers hold the customer's lock.

export const PREFIXES: Record<DocumentRow["kind"], string> = {
  receipt: "RCT",
  payment_advance: "ADV",
  credit_note: "CN",
  invoice: "INV",
};

export const SERIAL_DIGITS = 6;

type Subject = Pick<DocumentRow, "kind" | "customerId" | "currency"> &
  Partial<Pick<DocumentRow, "walletId" | "topUpId" | "invoiceId">>;

const totalOf = (body: DocumentBody): Amount =>
  sumOf(body.lines, (line) => parseAmount(line.amount) + parseAmount(line.taxAmount));

/** The details that have a value, in the order given. */
export const detailsOf = (
  values: Record<string, string | { day: string } | null | undefined>,
): DocumentBody["details"] =>
  Object.entries(values).flatMap(([label, value]) =>
    value ? [{ label, ...(typeof value === "string" ? { value } : value) }] : [],
  );

export async function partiesOf(moment: Moment, customerId: string) {
  const customer = await loadCustomer(moment, customerId);
  const { name, email, address, taxId } = customer;
  const locale = localeOf(customer, moment.settings);
  return { seller: moment.settings.company, buyer: { name, email, address, taxId }, locale };
}

export async function draftDocument(tx: Tx, subject: Subject, body: DocumentBody): Promise<string> {
  const id = newId();
  await tx.db
    .insert(documents)
    .values({ ...subject, id, body, total: totalOf(body), status: "draft", createdAt: tx.now });
  return id;
}

export async function redraftDocument(tx: Tx, documentId: string, body: DocumentBody): Promise<void> {
  await tx.db
    .update(documents)
    .set({ body, total: totalOf(body) })
    .where(eq(documents.id, documentId));
}

/** Gives a draft its number and fixes its names. The series stays locked until the commit, so call this late. */
export async function numberDocument(tx: Tx, draft: Pick<DocumentRow, "id" | "kind" | "customerId">): Promise<string> {
  const parties = await partiesOf(tx, draft.customerId);
  const [series] = await tx.db
    .insert(documentSeries)
    .values({ kind: draft.kind, last: 1 })
    .onConflictDoUpdate({ target: documentSeries.kind, set: { last: sql`${documentSeries.last} + 1` } })
    .returning();
  const number = `${PREFIXES[draft.kind]}-${String(required(series, "series").last).padStart(SERIAL_DIGITS, "0")}`;
  const issuedOn = dayOf(tx.now, tx.settings.timeZone);
  await tx.db.update(documents).set({ status: "issued", number, parties, issuedOn }).where(eq(documents.id, draft.id));
  return number;
}

export async function addDocument(tx: Tx, subject: Subject, body: DocumentBody): Promise<string> {
  const id = await draftDocument(tx, subject, body);
  await numberDocument(tx, { ...subject, id });
  return id;
}

/** A void document keeps its number, so that the series has no gap. */
export async function voidDocument(tx: Tx, documentId: string): Promise<void> {
  const voidedOn = dayOf(tx.now, tx.settings.timeZone);
  await tx.db.update(documents).set({ status: "void", voidedOn }).where(eq(documents.id, documentId));
}
