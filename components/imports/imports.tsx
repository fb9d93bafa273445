"use client";

import { Download, FileUp } from "lucide-react";
import { useState } from "react";
import { uuidv7 } from "uuidv7";
import { usePermissions } from "@/components/access/signed-in";
import { ButtonAnchor } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import { counted } from "@/components/ui/count";
import { FileButton } from "@/components/ui/file-drop";
import { PageHeader } from "@/components/ui/page-header";
import { Panel } from "@/components/ui/panel";
import { useReader } from "@/components/ui/use-reader";
import type { ImportView } from "@/server/imports/view";
import { LIMITS } from "@/server/kit/limits";
import { ImportList } from "./import-list";
import { type Chosen, Preview } from "./preview";
import { KINDS } from "./words";

export function Imports() {
  const refusal = usePermissions().whyNot("money");
  const { locale } = useReader();
  const [chosen, setChosen] = useState<Chosen>();
  const choose = (kind: ImportView["kind"]) => (file: File) => setChosen({ kind, file, fileId: uuidv7() });
  if (chosen)
    return (
      <Preview key={chosen.fileId} {...chosen} onFile={choose(chosen.kind)} onClose={() => setChosen(undefined)} />
    );
  return (
    <>
      <PageHeader
        title="Imports"
        description={`From a CSV or xlsx file of up to ${counted(LIMITS.importRows, "row", locale)}. You see what it would do before anything runs.`}
      />
      <div className="grid gap-4 lg:grid-cols-3 *:*:h-full">
        {(Object.keys(KINDS) as ImportView["kind"][]).map((kind) => (
          <Panel key={kind} title={KINDS[kind].label}>
            <p className="-mt-2 grow text-muted text-sm">{KINDS[kind].description}</p>
            <div className="flex flex-wrap gap-2">
              <FileButton disabledReason={refusal} onFile={choose(kind)}>
                <FileUp /> Choose a file
              </FileButton>
              <ButtonAnchor variant="ghost" href={`/admin/downloads/import-template?kind=${kind}`} download>
                <Download /> Template
              </ButtonAnchor>
            </div>
          </Panel>
        ))}
      </div>
      <Section title="Earlier imports">
        <ImportList />
      </Section>
    </>
  );
}
