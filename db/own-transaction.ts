import postgres from "postgres";

/** One connection of its own for the length of `work`, which runs in one transaction. */
export async function inOwnTransaction<T>(
  databaseUrl: string,
  work: (sql: postgres.TransactionSql) => Promise<T>,
  mode = "",
): Promise<T> {
  const connection = postgres(databaseUrl, { max: 1, max_lifetime: null, prepare: false, onnotice: () => {} });
  try {
    return (await connection.begin(mode, work)) as T;
  } finally {
    await connection.end({ timeout: 0 });
  }
}
