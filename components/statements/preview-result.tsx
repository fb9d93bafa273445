"use client";

import { LineAmount, LineWords } from "@/components/bank-lines/words";
import { Badge } from "@/components/ui/badge";
import { Callout } from "@/components/ui/callout";
import { Card } from "@/components/ui/card";
import { formatCount } from "@/components/ui/count";
import { Stat } from "@/components/ui/facts";
import { localize } from "@/components/ui/localize";
import { Money } from "@/components/ui/money";
import { type Column, Table } from "@/components/ui/table";
import { Day } from "@/components/ui/time";
import type { PreviewView } from "@/server/statements/preview-statement";

type Result = NonNullable<PreviewView["result"]>;

const COLUMNS: Column<Result["lines"][number] & { id: number; currency: string }>[] = [
  {
    header: "Booked",
    from: "sm",
    cell: ({ bookedOn }) => <Day muted value={bookedOn} />,
  },
  { header: "Line", cell: (line) => <LineWords line={line} badge={line.duplicate && <Badge>Already here</Badge>} /> },
  { header: "Amount", align: "right", cell: (line) => <LineAmount line={line} /> },
];

export function PreviewResult({ result, currency }: { result: Result; currency: string }) {
  const { imported, duplicates, moneyIn, moneyOut, lines, warnings } = result;
  const unseen = imported + duplicates - lines.length;
  return (
    <div className="flex flex-col gap-4">
      <Card className="grid grid-cols-2 gap-4 md:grid-cols-4">
        <Stat label="New lines">{formatCount(imported)}</Stat>
        <Stat label="Already here">{formatCount(duplicates)}</Stat>
        <Stat label="Money in">
          <Money amount={moneyIn} currency={currency} />
        </Stat>
        <Stat label="Money out">
          <Money amount={moneyOut} currency={currency} />
        </Stat>
      </Card>
      {warnings.length > 0 && (
        <Callout tone="warning">
          {warnings.map((warning) => (
            <p key={warning}>{localize(warning)}</p>
          ))}
        </Callout>
      )}
      {lines.length > 0 && (
        <Table
          label="The file's first lines"
          columns={COLUMNS}
          rows={lines.map((line, id) => ({ ...line, id, currency }))}
          footer={
            unseen > 0 && <p className="border-t px-4 py-2.5 text-muted text-sm">And {formatCount(unseen)} more</p>
          }
        />
      )}
    </div>
  );
}
