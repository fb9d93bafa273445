import { createApiKey, createApiKeyInput } from "@/server/access/create-api-key";
import { parseInput } from "@/server/kit/validation";
import { asOperator } from "../as-operator";
import type { Environment } from "../environment";

/** Prints the key and nothing else, so that a script can take it. */
export async function run(environment: Environment, name: string, { scopes }: { scopes: string }): Promise<void> {
  const input = parseInput(createApiKeyInput, { name, scopes: scopes.split(/[\s,]+/).filter(Boolean) });
  console.log((await createApiKey(await asOperator(environment), input)).secret);
}
