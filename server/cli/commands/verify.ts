import { verifyBooks } from "@/server/audit/verify-books";
import type { Context } from "@/server/context/context";
import { asOperator } from "../as-operator";
import type { Environment } from "../environment";

export async function tellBooks(ctx: Context): Promise<void> {
  const { ok, problems } = await verifyBooks(ctx);
  console.log(ok ? "The books agree." : ["The books do not agree:", ...problems].join("\n  "));
  if (!ok) process.exitCode = 1;
}

export const run = async (environment: Environment) => tellBooks(await asOperator(environment));
