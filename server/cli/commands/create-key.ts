import { createApiKey, createApiKeyInput } from "@/server/access/create-api-key";
import { KEY_SCOPES } from "@/server/kit/actor";
import { Refusal } from "@/server/kit/refusal";
import { parseInput } from "@/server/kit/validation";
import { asOperator } from "../as-operator";
import type { Environment } from "../environment";

/** Prints the key and nothing else, so that a script can take it. */
export async function run(environment: Environment, name: string, { scopes }: { scopes: string }): Promise<void> {
  const asked = [...new Set(scopes.split(/[\s,]+/).filter(Boolean))];
  const unknown = asked.find((word) => !KEY_SCOPES.some((scope) => scope === word));
  if (unknown) throw new Refusal("invalid", `There is no scope "${unknown}". Choose from ${KEY_SCOPES.join(", ")}.`);
  const input = parseInput(createApiKeyInput, { name, scopes: asked });
  console.log((await createApiKey(await asOperator(environment), input)).secret);
}
