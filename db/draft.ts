import { rmSync } from "node:fs";

/** Removes what is left at `path` when `work` ends, and also when the process is interrupted, which no `finally` hears of. */
export async function withDraft<T>(path: string, work: () => Promise<T>): Promise<T> {
  const remove = () => rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  process.once("exit", remove);
  try {
    return await work();
  } finally {
    process.off("exit", remove);
    remove();
  }
}
