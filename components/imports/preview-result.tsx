"use client";

import { Callout } from "@/components/ui/callout";
import { Card, Section } from "@/components/ui/card";
import { Checkbox, RadioCards } from "@/components/ui/choices";
import { counted, formatCount } from "@/components/ui/count";
import { localize } from "@/components/ui/localize";
import { Table } from "@/components/ui/table";
import type { ImportPreviewView } from "@/server/imports/preview-import";
import type { ImportView } from "@/server/imports/view";
import type { Answering } from "./choices";
import { type Line, rowColumns, withIds } from "./row-columns";
import { Totals } from "./totals";

export type Result = NonNullable<ImportPreviewView["result"]>;

const REPEATS_SHOWN = 5;

const REPEATS = [
  { value: "skip", label: "Skip them", description: "Only the rows that have not run before will." },
  { value: "run", label: "Run them again", description: "They are treated as new, and credit a second time." },
];

function Rows({
  label,
  kind,
  faulty,
  group: { rows, count },
}: {
  label: string;
  kind: ImportView["kind"];
  faulty?: boolean;
  group: Result["ready"];
}) {
  const more = count > rows.length && (
    <p className="border-t px-4 py-2.5 text-muted text-sm">And {formatCount(count - rows.length)} more.</p>
  );
  return (
    <Table<Line & { id: number }>
      label={label}
      columns={rowColumns(kind, { faulty })}
      rows={withIds(rows)}
      footer={more}
    />
  );
}

export function PreviewResult({
  kind,
  result,
  preview,
  answers,
  onAnswer,
}: Answering & { kind: ImportView["kind"]; result: Result }) {
  const { ready, errors, repeats, totals, needsApproval } = result;
  return (
    <>
      <Card className="flex flex-col gap-3">
        <Totals label="Rows to run" rows={ready.count} totals={totals} />
        {needsApproval && (
          <Callout tone="warning" title="This will wait for approval">
            Its total is above the threshold, so no row runs until another team member approves it.
          </Callout>
        )}
        {preview.warnings.map((warning) => (
          <Callout key={warning}>{localize(warning)}</Callout>
        ))}
      </Card>
      {errors.count > 0 && (
        <Section
          title={`${counted(errors.count, "row")} with errors`}
          description="Mend the file and choose it again, or leave these rows out."
        >
          <Checkbox
            name="skipErrors"
            label={`Skip ${counted(errors.count, "row")}`}
            description="If you send the mended file later, only these need to run."
            value={Boolean(answers.skipErrors)}
            onChange={(on) => onAnswer({ skipErrors: on ? "true" : "" })}
          />
          <Rows faulty label="Rows with errors" kind={kind} group={errors} />
        </Section>
      )}
      {repeats.count > 0 && (
        <Section title={`${counted(repeats.count, "row")} imported before`}>
          <Rows
            label="Rows imported before"
            kind={kind}
            group={{ ...repeats, rows: repeats.rows.slice(0, REPEATS_SHOWN) }}
          />
          <RadioCards
            name="repeats"
            label="What should happen to them?"
            options={REPEATS}
            value={answers.repeats ?? ""}
            onChange={(choice) => onAnswer({ repeats: choice })}
          />
        </Section>
      )}
      {ready.count > 0 && (
        <Section title={`${counted(ready.count, "row")} ready`}>
          <Rows label="Rows that are ready" kind={kind} group={ready} />
        </Section>
      )}
    </>
  );
}
