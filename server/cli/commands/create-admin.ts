import { letInAsAdmin, letInAsAdminInput } from "@/server/access/let-in-as-admin";
import { parseInput } from "@/server/kit/validation";
import { asOperator } from "../as-operator";
import type { Environment } from "../environment";

const WHAT_IT_DOES = {
  setup: "There is no staff yet. This one-time link sets up the company and its first admin",
  invitation: "This one-time link lets them join as an admin",
  reset: "They are an admin now, with no second factor. This one-time link sets a new password",
};

export async function run(environment: Environment, email: string): Promise<void> {
  const input = parseInput(letInAsAdminInput, { email });
  const { purpose, url } = await letInAsAdmin(await asOperator(environment), input);
  console.log(`${WHAT_IT_DOES[purpose]}:\n  ${url}`);
}
