"use client";

import { Command } from "cmdk";
import { LoaderCircle, Search, SearchX } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useState } from "react";
import { useSettings } from "@/components/settings/use-settings";
import { counted } from "@/components/ui/count";
import { KeyHints } from "@/components/ui/key";
import { EmptyState, ErrorState, Skeleton } from "@/components/ui/states";
import { LIMITS } from "@/server/kit/limits";
import { pagesFor, type Result, recordsFor } from "./results";
import { useHits } from "./use-hits";

const KEYS = { "↑ ↓": "Move", Enter: "Open", Esc: "Close" };
const HINT = "Try part of a name or an email address, a document's number, the start of a reference, or a whole id.";

const Row = ({ result: { id, icon: Icon, title, note, aside }, onSelect }: { result: Result; onSelect(): void }) => (
  <Command.Item
    value={id}
    onSelect={onSelect}
    className="flex min-h-9 cursor-pointer items-center gap-3 rounded-md px-2.5 py-1.5 text-sm aria-selected:bg-accent-soft"
  >
    <Icon className="text-muted" />
    <span className="flex min-w-0 grow flex-col">
      <span className="truncate font-medium">{title}</span>
      {note && <span className="truncate text-muted">{note}</span>}
    </span>
    {aside}
  </Command.Item>
);

export function Palette({ onLeave }: { onLeave(): void }) {
  const router = useRouter();
  const [{ text, chosen, entered }, setState] = useState<{ text: string; chosen?: string; entered?: true }>({
    text: "",
  });
  const search = text.trim();
  const { hits, behind, error, retry } = useHits(search);
  const pages = pagesFor(search, useSettings().payments === "sandbox");
  const results = [...pages, ...recordsFor(search, hits)];
  const current = results.find(({ id }) => id === chosen) ?? results[0];

  /** A record that an earlier search found is not chosen, or it would stay so above better ones. */
  const isSettled = (id: string) => !behind || pages.some((page) => page.id === id);

  function go({ href }: Result) {
    router.push(href);
    onLeave();
  }
  // Enter straight after a paste means what the paste will find, and not what is still in view.
  const goToFirst = useEffectEvent(() => results[0] && go(results[0]));
  useEffect(() => void (entered && !behind && goToFirst()), [entered, behind]);

  return (
    <Command
      label="Search"
      shouldFilter={false}
      vimBindings={false}
      loop
      value={current?.id ?? ""}
      onValueChange={(id) => isSettled(id) && setState((now) => ({ ...now, chosen: id }))}
    >
      <div className="flex items-center gap-3 border-b px-4 text-muted">
        {behind ? <LoaderCircle className="animate-spin" /> : <Search />}
        <Command.Input
          placeholder="Customer, document number, reference or page"
          maxLength={LIMITS.search}
          value={text}
          onValueChange={(typed) => setState({ text: typed })}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.nativeEvent.isComposing || (current && isSettled(current.id))) return;
            event.preventDefault();
            if (error) retry();
            setState({ text, entered: true });
          }}
          className="h-12 min-w-0 grow text-ink text-lg outline-none placeholder:text-muted"
        />
      </div>
      <Command.List
        label="Results"
        aria-busy={behind}
        hidden={!current}
        className="max-h-[min(26rem,60dvh)] scroll-py-8 overflow-y-auto p-1.5"
      >
        {[...new Set(results.map(({ group }) => group))].map((group) => (
          <Command.Group
            key={group}
            heading={<span className="block px-2.5 pt-2 pb-1 text-muted text-xs">{group}</span>}
            value={group}
          >
            {results.map(
              (result) => result.group === group && <Row key={result.id} result={result} onSelect={() => go(result)} />,
            )}
          </Command.Group>
        ))}
      </Command.List>
      {error && (
        // The list would take this button's Enter for its own.
        <div role="none" onKeyDown={(event) => event.key === "Enter" && event.stopPropagation()}>
          <ErrorState error={error} onRetry={retry} />
        </div>
      )}
      {!current && behind && (
        <div className="flex flex-col gap-4 p-4">
          {["w-2/5", "w-3/5", "w-1/3"].map((width) => (
            <Skeleton key={width} className={`h-4 ${width}`} />
          ))}
        </div>
      )}
      {!current && !behind && !error && <EmptyState icon={<SearchX />} title="Nothing matches" description={HINT} />}
      <div className="flex h-9 items-center gap-4 border-t px-4 text-muted text-xs">
        <KeyHints keys={KEYS} />
        <p role="status" className="ml-auto">
          {behind ? "Searching…" : search && !error && counted(results.length, "result")}
        </p>
      </div>
    </Command>
  );
}
