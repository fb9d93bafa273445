"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { FileUp } from "lucide-react";
import { parseAsString } from "nuqs";
import { usePermissions } from "@/components/access/signed-in";
import { type Outputs, paged, useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { counted, formatCount } from "@/components/ui/count";
import { FormDialog } from "@/components/ui/dialog";
import { DialogButton } from "@/components/ui/dialog-button";
import { Stacked } from "@/components/ui/figures";
import { FilteredList } from "@/components/ui/filtered-list";
import { localize } from "@/components/ui/localize";
import { type Column, TwoLines } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { type Closable, closing } from "@/components/ui/use-dialogs";
import { useFilters } from "@/components/ui/use-filters";
import type { StatementView } from "@/server/statements/view";
import { FORMATS, Period } from "./words";

function RemoveDialog({ statement: { id, imported }, onClose }: { statement: StatementView } & Closable) {
  const remove = useMoneyMutation(
    useTRPC().admin.statements.remove.mutationOptions(closing(onClose, "Import removed")),
  );
  return (
    <FormDialog
      title="Remove this import?"
      description={`This removes the ${counted(imported, "line")} that it added, even where a later file had them too. Importing either file again brings them back.`}
      action="Remove import"
      danger
      mutation={remove}
      onSubmit={() => remove.mutate({ statementId: id })}
      onClose={onClose}
    />
  );
}

type Listed = Outputs["admin"]["statements"]["list"]["items"][number];

function RemoveButton({ statement }: { statement: Listed }) {
  const inUse =
    statement.matched > 0
      ? `It has ${counted(statement.matched, "matched line")}. Undo those first, under All lines.`
      : undefined;
  return (
    <DialogButton
      size="sm"
      variant="ghost"
      disabledReason={usePermissions().whyNot("money") ?? inUse}
      dialog={(onClose) => <RemoveDialog {...{ statement, onClose }} />}
    >
      Remove
    </DialogButton>
  );
}

const COLUMNS: Column<Listed>[] = [
  {
    header: "File",
    cell: ({ name, format, warnings }) => (
      <TwoLines below={localize([`${FORMATS[format]} file.`, ...warnings].join(" "))}>
        {name ?? "Sent through the API"}
      </TwoLines>
    ),
  },
  { header: "Period", from: "md", cell: (statement) => <Period {...statement} /> },
  {
    header: "Imported",
    from: "lg",
    cell: ({ createdAt }) => <Time muted value={createdAt} />,
  },
  {
    header: "Added",
    align: "right",
    cell: ({ imported, duplicates }) => (
      <Stacked below={duplicates > 0 && `${formatCount(duplicates)} already here`}>
        <span className="whitespace-nowrap">{counted(imported, "line")}</span>
      </Stacked>
    ),
  },
  { header: "Actions", align: "actions", cell: (statement) => <RemoveButton statement={statement} /> },
];

export const NO_IMPORTS = {
  icon: <FileUp />,
  title: "No statements yet",
  description:
    "Drop a CAMT, MT940, OFX, CSV or Excel file on this page. You see what it holds before anything is imported.",
};

export function ImportList({ bankAccountId }: { bankAccountId: string }) {
  const filters = useFilters({ search: parseAsString }, "statements");
  const query = useInfiniteQuery(
    useTRPC().admin.statements.list.infiniteQueryOptions({ bankAccountId, ...filters.values }, paged),
  );
  return (
    <FilteredList
      label="Statements"
      search="Search file names"
      query={query}
      filters={filters}
      columns={COLUMNS}
      empty={NO_IMPORTS}
    />
  );
}
