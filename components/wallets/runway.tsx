import { counted } from "@/components/ui/count";
import { parseAmount } from "@/server/kit/money";
import type { WalletView } from "@/server/wallets/view";

const WEEK = 7;
const YEAR = 365;

export function Runway({ wallet: { runwayDays, available } }: { wallet: WalletView }) {
  if (runwayDays === null) return "–";
  if (runwayDays === 0)
    return <span className="text-warning">{parseAmount(available) === 0n ? "Used up" : "Under a day"}</span>;
  if (runwayDays > YEAR) return "Over a year";
  return <span className={runwayDays < WEEK ? "text-warning" : undefined}>{counted(runwayDays, "day")}</span>;
}
