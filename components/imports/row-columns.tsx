import type { Outputs } from "@/components/api/trpc";
import { CustomerLink } from "@/components/customers/customer-link";
import { Muted } from "@/components/ui/figures";
import { localize } from "@/components/ui/localize";
import { Money } from "@/components/ui/money";
import { type Column, TwoLines } from "@/components/ui/table";
import { Day } from "@/components/ui/time";
import type { ImportView } from "@/server/imports/view";

export type Line = Omit<Outputs["admin"]["imports"]["rows"]["items"][number], "status">;

export const withIds = <Row extends Line>(rows: Row[]) => rows.map((row) => ({ ...row, id: row.line }));

const amountColumn = (header: string, kind: "paid" | "free"): Column<Line> => ({
  header,
  align: "right",
  cell: (row) => (row[kind] && row.currency ? <Money amount={row[kind]} currency={row.currency} /> : <Muted>–</Muted>),
});

function Who({
  row: { who, customerId, problem, expiresOn },
  linked,
  faulty,
}: {
  row: Line;
  linked: boolean;
  faulty: boolean;
}) {
  const expiry = expiresOn && (
    <>
      Expires after <Day value={expiresOn} />
    </>
  );
  const note = problem && localize(problem);
  const name = linked && customerId ? <CustomerLink customerId={customerId} customerName={who} /> : who;
  return (
    <TwoLines below={faulty ? <span className="text-danger">{note}</span> : (note ?? expiry)}>
      {name || "No name"}
    </TwoLines>
  );
}

/** A preview has no links, since following one would lose the file. */
export const rowColumns = (kind: ImportView["kind"], { linked = false, faulty = false } = {}): Column<Line>[] => [
  { header: "Line", narrow: true, cell: ({ line }) => <span className="text-muted tabular-nums">{line}</span> },
  { header: "Customer", cell: (row) => <Who row={row} {...{ linked, faulty }} /> },
  ...(kind === "grants" ? [] : [amountColumn("Paid", "paid")]),
  amountColumn(kind === "payments" ? "Bonus" : "Free", "free"),
];
