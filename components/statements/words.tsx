import { Day } from "@/components/ui/time";
import type { StatementView } from "@/server/statements/view";

export const FORMATS: Record<StatementView["format"], string> = {
  camt: "CAMT",
  mt940: "MT940",
  ofx: "OFX",
  csv: "CSV",
  xlsx: "Excel",
};

export function Period({ firstDay, lastDay }: Pick<StatementView, "firstDay" | "lastDay">) {
  if (!firstDay || !lastDay) return null;
  return (
    <>
      <Day value={firstDay} />
      {lastDay !== firstDay && (
        <>
          {" – "}
          <Day value={lastDay} />
        </>
      )}
    </>
  );
}
