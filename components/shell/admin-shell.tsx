"use client";

import { MenuIcon, Search, X } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { Dialog } from "radix-ui";
import { type ReactNode, useState } from "react";
import { SearchButton } from "@/components/search/search-button";
import { usePalette } from "@/components/search/use-palette";
import { useSettings } from "@/components/settings/use-settings";
import { Button } from "@/components/ui/button";
import { BrandMark } from "./brand-mark";
import { navigationFor } from "./navigation";
import { UserMenu } from "./user-menu";

interface SidebarProps {
  company: string;
  close?: ReactNode;
  search?: ReactNode;
  onNavigate?(): void;
}

function Sidebar({ company, close, search, onNavigate }: SidebarProps) {
  const pathname = usePathname();
  const groups = navigationFor(useSettings().payments === "sandbox");
  const isOpen = (path: string) => (path === "/admin" ? pathname === path : pathname.startsWith(path));
  return (
    <div className="flex h-full flex-col gap-3 p-3">
      <div className="flex h-11 shrink-0 items-center justify-between pl-2">
        <BrandMark name={company} />
        {close}
      </div>
      {search}
      <nav aria-label="Main" className="-m-1 flex grow flex-col gap-3 overflow-y-auto p-1">
        {groups.map((items) => (
          <div key={items[0]?.href} className="flex flex-col gap-px">
            {items.map(({ href, label, icon: Icon, also = [] }) => (
              <Link
                prefetch={false}
                key={href}
                href={href}
                onClick={onNavigate}
                aria-current={[href, ...also].some(isOpen) ? "page" : undefined}
                className="flex h-10 shrink-0 items-center gap-2.5 rounded-md px-3 font-medium text-muted hover:bg-subtle hover:text-ink aria-[current=page]:bg-accent-soft aria-[current=page]:text-accent-ink lg:h-7.5 lg:text-sm"
              >
                <Icon />
                {label}
              </Link>
            ))}
          </div>
        ))}
      </nav>
      <UserMenu />
    </div>
  );
}

function Drawer({ company }: { company: string }) {
  const [open, setOpen] = useState(false);
  const close = (
    <Dialog.Close asChild>
      <Button variant="ghost" size="icon" aria-label="Close">
        <X />
      </Button>
    </Dialog.Close>
  );
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger asChild>
        <Button variant="ghost" size="icon" aria-label="Open the menu">
          <MenuIcon className="size-5" />
        </Button>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 bg-scrim" />
        <Dialog.Content
          aria-describedby={undefined}
          className="fixed inset-y-0 left-0 z-40 w-72 bg-raised shadow-float"
        >
          <Dialog.Title className="sr-only">Menu</Dialog.Title>
          <Sidebar company={company} close={close} onNavigate={() => setOpen(false)} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

/** The children of a page are stacked with even gaps, so a page is a `PageHeader` and then its parts. */
export function AdminShell({ company, children }: { company: string; children: ReactNode }) {
  const pathname = usePathname();
  const { open, palette } = usePalette();
  return (
    <div className="flex grow max-lg:flex-col">
      <a
        href="#main"
        className="fixed top-2 left-2 z-50 rounded-md bg-raised px-3 py-2 shadow-float not-focus:-translate-y-20"
      >
        Skip to the content
      </a>
      <header className="sticky top-(--banner) z-20 shrink-0 border-b bg-surface lg:h-[calc(100dvh-var(--banner))] lg:w-58 lg:border-r lg:border-b-0">
        <div className="h-full max-lg:hidden">
          <Sidebar company={company} search={<SearchButton onClick={open} />} />
        </div>
        <div className="flex h-13 items-center gap-2 px-3 lg:hidden">
          <Drawer key={pathname} company={company} />
          <BrandMark name={company} />
          <Button variant="ghost" size="icon" className="ml-auto" aria-label="Search" onClick={open}>
            <Search className="size-5" />
          </Button>
        </div>
      </header>
      <main
        id="main"
        tabIndex={-1}
        className="outline-none mx-auto flex w-full min-w-0 max-w-6xl flex-col gap-6 px-4 pt-6 pb-16 sm:px-8 lg:pt-8"
      >
        {children}
      </main>
      {palette}
    </div>
  );
}
