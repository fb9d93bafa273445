import postgres from "postgres";

/** One connection of its own for the length of `work`, which runs in one transaction. */
export async function inOwnTransaction<T>(
  databaseUrl: string,
  work: (sql: postgres.TransactionSql) => Promise<T>,
  mode = "",
): Promise<T> {
  const connection = postgres(databaseUrl, { max: 1, max_lifetime: null, prepare: false, onnotice: () => {} });
  let failure: unknown;
  const noting = (sql: postgres.TransactionSql) =>
    work(sql).catch((error) => {
      failure = error;
      throw error;
    });
  try {
    return (await connection.begin(mode, noting)) as T;
  } catch (error) {
    // In the middle of a COPY the rollback fails too, and its error would hide the cause.
    throw failure ?? error;
  } finally {
    await connection.end({ timeout: 0 });
  }
}
