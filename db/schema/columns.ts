import { type SQLWrapper, sql } from "drizzle-orm";
import { customType, index, type PgColumn, pgEnum, timestamp, uuid } from "drizzle-orm/pg-core";
import { ACTOR_TYPES } from "@/server/kit/actor";
import { type Amount, formatAmount, parseAmount } from "@/server/kit/money";

export const money = customType<{ data: Amount; driverData: string }>({
  dataType: () => "numeric(38, 18)",
  toDriver: (amount) => formatAmount(amount),
  fromDriver: parseAmount,
});

export const runningTotal = () => money().notNull().default(sql`0`);

export const time = () => timestamp({ withTimezone: true, precision: 3 });

export const actorType = pgEnum("actor_type", ACTOR_TYPES);

export const actorColumns = () => ({ actorType: actorType().notNull(), actorId: uuid() });

/** A text as it is looked up by its start: in lower case, in byte order, and short enough for an index. */
export const searchKey = (text: SQLWrapper) => sql`(lower(left(${text}, 140)) collate "C")`;

export const searchIndex = (name: string, column: PgColumn) =>
  index(name).on(searchKey(column)).where(sql`${column} is not null`);
