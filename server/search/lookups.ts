import { and, between, eq, inArray, or, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { containing } from "@/db/filters";
import { bankLines } from "@/db/schema/banking";
import { searchKey } from "@/db/schema/columns";
import { customers } from "@/db/schema/customers";
import { documents } from "@/db/schema/documents";
import { invoicePayments, invoices } from "@/db/schema/invoices";
import { holds, transactions } from "@/db/schema/ledger";
import { payments, reversals } from "@/db/schema/payments";
import { topUps } from "@/db/schema/top-ups";
import { transfers, wallets } from "@/db/schema/wallets";
import { cluesIn } from "@/server/bank-lines/clues";
import { PREFIXES, SERIAL_DIGITS } from "@/server/documents/register";
import { LIMITS } from "@/server/kit/limits";
import type { Hit } from "./view";

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;
const DOCUMENT_NUMBER = /^([A-Z]*)[-\s#]*(\d{0,9})$/;
const START_OF_PAYMENT_REFERENCE = /^RF\d\d[A-Z\d]*$/;
// With less than this, the trigram index could rule no one out.
const ENOUGH_FOR_TRIGRAMS = /[\p{L}\p{N}]{3}|\p{Ideographic}{2}/u;
const LAST_CHARACTER = "\u{10FFFF}";

interface Match {
  where: SQL | undefined;
  orderBy?: SQL | PgColumn;
  /** The text that was found. */
  shown?: PgColumn;
}

const exactly = (column: PgColumn, ...values: string[]): Match => ({ where: inArray(column, values), shown: column });

/** Needs a `searchIndex`, in whose order a whole match comes first. */
function startsWith(column: PgColumn, words: string): Match {
  const [key, start] = [searchKey(column), searchKey(sql`${words}`)];
  const where = sql`${column} is not null and ${key} >= ${start} and ${key} < ${start} || ${LAST_CHARACTER}`;
  return { where, orderBy: key, shown: column };
}

/** The planner takes a long pattern for too costly to look up, and would read every customer. Either end is not. */
function anywhereInCustomer(words: string): SQL | undefined {
  if (!ENOUGH_FOR_TRIGRAMS.test(words)) return undefined;
  const characters = [...words];
  const patterns = new Set([words, characters.slice(0, 8).join(""), characters.slice(-8).join("")]);
  return and(...[...patterns].map((part) => containing([customers.name, customers.email, customers.externalId], part)));
}

/** "inv 12" and "12" both mean INV-000012, and "INV-0001" may be the start of a number. */
function numbered(words: string): Match[] {
  const [, letters, digits = ""] = DOCUMENT_NUMBER.exec(words.toUpperCase()) ?? [];
  const prefixes = Object.values(PREFIXES).filter((prefix) => prefix === letters || (letters === "" && digits));
  const whole = prefixes.map((prefix) => `${prefix}-${digits.padStart(SERIAL_DIGITS, "0")}`);
  const filled = (digit: string) => `${letters}-${digits.padEnd(SERIAL_DIGITS, digit)}`;
  const begun = letters && prefixes.length > 0 ? between(documents.number, filled("0"), filled("9")) : undefined;
  return [
    { where: inArray(documents.number, [...whole, ...cluesIn(words)]), orderBy: documents.number },
    { where: begun, orderBy: sql`${documents.number} desc` },
  ];
}

/** The rows of `column`'s table that match lead to the record whose id is in that column. */
function lookup(kind: Hit["kind"] | "invoice" | "payment", column: PgColumn, match: Match, label?: string) {
  const { where, orderBy, shown } = match;
  if (!where) return [];
  const why = label ? sql`concat_ws(' ', ${label}::text, ${shown ?? sql`null`})` : sql`null`;
  const found = sql`select ${column} as id, ${why}::text as why from ${column.table} where ${where}
    ${orderBy ? sql`order by ${orderBy}` : sql``} limit ${LIMITS.searchHits}`;
  // An invoice shows as its document, and a payment as what it paid for.
  if (kind === "invoice")
    return sql`select 'document' as kind, document_id as id, why from (${found}) found join invoices using (id)`;
  if (kind !== "payment") return sql`select ${kind}::text as kind, id, why from (${found}) found`;
  return sql`select case when invoice_id is null then 'top_up' else 'document' end as kind,
    coalesce(top_up_id, (select document_id from invoices where id = invoice_id)) as id, why
    from (${found}) found join payments using (id)`;
}

function byId(id: string) {
  const is = (column: PgColumn) => ({ where: eq(column, id) });
  return [
    lookup("customer", customers.id, is(customers.id)),
    lookup("wallet", wallets.id, is(wallets.id)),
    lookup("top_up", topUps.id, is(topUps.id)),
    lookup("invoice", invoices.id, is(invoices.id)),
    lookup("document", documents.id, is(documents.id)),
    lookup("transaction", transactions.id, is(transactions.id)),
    lookup("bank_line", bankLines.id, is(bankLines.id)),
    lookup("payment", payments.id, is(payments.id), "Has this payment"),
    lookup("wallet", holds.walletId, is(holds.id), "Has this hold"),
    lookup("wallet", transfers.toWalletId, is(transfers.id), "Received this transfer"),
  ];
}

/** One query for the kind and id of what the words may mean, the likeliest first. Each part of it reads an index. */
export function lookupsFor(words: string): SQL {
  const id = UUID.exec(words)?.[0];
  const clues = cluesIn(words);
  const squeezed = words.replace(/\s/g, "").toUpperCase();
  const begun = START_OF_PAYMENT_REFERENCE.test(squeezed)
    ? between(wallets.paymentReference, squeezed, `${squeezed}ZZZZZZZZZZZZZ`)
    : undefined;
  const paymentReference = {
    where: or(inArray(wallets.paymentReference, clues), begun),
    shown: wallets.paymentReference,
  };

  const lookups = [
    ...(id ? byId(id) : []),
    lookup("customer", customers.id, exactly(customers.email, words.toLowerCase())),
    lookup("customer", customers.id, exactly(customers.externalId, words), "External ID"),
    ...numbered(words).map((match) => lookup("document", documents.id, match)),
    lookup("wallet", wallets.id, paymentReference, "Payment reference"),
    lookup("top_up", topUps.id, exactly(topUps.settlementReference, words, ...clues), "Settlement reference"),
    lookup("payment", payments.id, exactly(payments.providerRef, words), "Provider's payment"),
    lookup("payment", reversals.paymentId, exactly(reversals.providerRef, words), "Refund or dispute"),
    lookup("wallet", wallets.id, exactly(wallets.externalId, words), "External ID"),
    lookup("top_up", topUps.id, exactly(topUps.externalId, words), "External ID"),
    lookup("invoice", invoices.id, exactly(invoices.externalId, words), "External ID"),
    lookup("wallet", transfers.toWalletId, exactly(transfers.externalId, words), "Received the transfer"),
    lookup("customer", customers.id, startsWith(customers.name, words)),
    lookup("customer", customers.id, { where: id ? undefined : anywhereInCustomer(words) }),
    lookup("wallet", wallets.id, startsWith(wallets.name, words)),
    lookup("top_up", topUps.id, startsWith(topUps.reference, words), "Reference"),
    lookup(
      "invoice",
      invoicePayments.invoiceId,
      startsWith(invoicePayments.reference, words),
      "Paid with the reference",
    ),
    lookup("bank_line", bankLines.id, startsWith(bankLines.bankReference, words), "Bank's id"),
    lookup("bank_line", bankLines.id, startsWith(bankLines.text, words)),
  ];
  const ranked = lookups
    .flat()
    .map((each, rank) => sql`select *, ${rank}::int as rank, row_number() over () as place from (${each}) each`);
  return sql`select kind, id, why from (${sql.join(ranked, sql` union all `)}) every order by rank, place`;
}
