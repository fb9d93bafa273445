import { confirmSureMatches } from "@/server/bank-lines/sure-matches";
import { DAY, later } from "@/server/kit/calendar";
import { wireAmount } from "@/server/kit/currency";
import { required } from "@/server/kit/refusal";
import { importStatement } from "@/server/statements/import-statement";
import { listTopUps } from "@/server/top-ups/list-top-ups";
import { getWallet } from "@/server/wallets/get-wallet";
import { CAST, type Role } from "./cast";
import type { Stage } from "./stage";

type Line = [day: string | null, payer: string, text: string | null | undefined, amount: string];

function importLines({ ctx, bankAccountId }: Stage, name: string, lines: Line[]) {
  const file = ["Booking date,Counterparty,Text,Amount", ...lines].join("\n");
  return importStatement(ctx, { bankAccountId, name, decimalMark: "point" }, Buffer.from(file));
}

/** An earlier statement that is dealt with, and the latest, which leaves one line of each kind at the matching desk. */
export async function importSampleStatements(stage: Stage): Promise<void> {
  const { ctx, bankAccountId, currency } = stage;
  const accountOf = (role: Role) => required(stage.accounts.get(role), "sample customer");
  const referenceOf = async (role: Role) => (await getWallet(ctx, accountOf(role))).paymentReference;
  const topUpsOf = async (role: Role, method: "offline" | "advance" | "invoice") =>
    (await listTopUps(ctx, { walletId: accountOf(role).walletId, method })).items;
  const day = (daysAgo: number) =>
    later(stage.now, -daysAgo * DAY)
      .toISOString()
      .slice(0, 10);
  const sum = (size: number) => wireAmount(stage.sum(size), currency);
  const { freight, broker, clinic } = CAST;

  const reference = await referenceOf("freight");
  const recorded = (await topUpsOf("freight", "offline")).filter(({ status }) => status === "completed");
  await importLines(
    stage,
    "sample-earlier.csv",
    recorded.map(({ receivedOn, amount }) => [receivedOn, freight.name, reference, amount]),
  );
  await confirmSureMatches(ctx, { bankAccountId });

  const [advance] = await topUpsOf("broker", "advance");
  const [invoiced] = await topUpsOf("freight", "invoice");
  await importLines(stage, "sample-latest.csv", [
    [day(2), "Sample Bank", "Account fee", `-${sum(12)}`],
    [day(2), "Example Holding Ltd", "On behalf of Sample Studio", sum(180)],
    [day(1), freight.name, `First half of ${invoiced?.document?.number}`, sum(1250)],
    [day(1), broker.name, advance?.settlementReference, sum(1000)],
    [day(0), clinic.name, `Top-up ${await referenceOf("clinic")}`, sum(400)],
  ]);
}
