"use client";

import { Search } from "lucide-react";
import { useEffect, useState } from "react";
import { Key } from "@/components/ui/key";

export function SearchButton({ onClick }: { onClick(): void }) {
  const [shortcut, setShortcut] = useState("Ctrl K");
  useEffect(() => setShortcut(/Mac|iPad/.test(navigator.userAgent) ? "⌘ K" : "Ctrl K"), []);
  return (
    <button
      type="button"
      aria-keyshortcuts="Control+K Meta+K"
      onClick={onClick}
      className="flex h-8 shrink-0 items-center gap-2.5 rounded-md border border-line-strong pr-1.5 pl-[11px] text-muted text-sm shadow-control hover:bg-subtle"
    >
      <Search />
      Search
      <span aria-hidden className="ml-auto">
        <Key>{shortcut}</Key>
      </span>
    </button>
  );
}
