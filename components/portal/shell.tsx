"use client";

import { useMutation } from "@tanstack/react-query";
import { ChevronDown, LogOut, UserRound } from "lucide-react";
import type { ReactNode } from "react";
import { toastFailure } from "@/components/api/failure";
import { leavesPage, useTRPC } from "@/components/api/trpc";
import { ThemeChoice } from "@/components/shell/theme-choice";
import { Button } from "@/components/ui/button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { LinkTabs } from "@/components/ui/tabs";
import { CompanyMark } from "./company-mark";
import { Company, type Visit, VisitContext } from "./visit";

const PAGES = [
  { href: "/portal", label: "Wallet" },
  { href: "/portal/invoices", label: "Invoices" },
];

const PAGES_WITH_CARDS = [...PAGES, { href: "/portal/payment-methods", label: "Payment methods" }];

function CustomerMenu({ name }: { name: string }) {
  const leave = useMutation(
    useTRPC().portal.leave.mutationOptions({
      meta: leavesPage,
      onSuccess: () => window.location.assign("/portal/expired"),
      onError: toastFailure,
    }),
  );
  const trigger = (
    <Button variant="ghost" aria-label={`Account menu: ${name}`} className="-mr-3">
      <UserRound className="sm:hidden" />
      <span className="max-w-56 truncate max-sm:hidden">{name}</span>
      <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <p className="px-2 py-1.5 font-medium text-sm">{name}</p>
      <MenuSeparator />
      <ThemeChoice />
      <MenuSeparator />
      <MenuItem icon={<LogOut />} onSelect={() => leave.mutate()}>
        Sign out
      </MenuItem>
    </Menu>
  );
}

export function PortalShell({ visit, children }: { visit: Visit; children: ReactNode }) {
  return (
    <VisitContext value={visit}>
      <div className="mx-auto flex w-full max-w-3xl grow flex-col gap-6 px-4 sm:gap-8 sm:px-6">
        <header>
          <div className="flex items-center justify-between gap-4 py-3 text-lg sm:pt-8 sm:pb-4">
            <CompanyMark {...visit.company} />
            <CustomerMenu name={visit.customerName} />
          </div>
          <div className="*:gap-x-5 *:text-base">
            <LinkTabs label="Portal" tabs={visit.takesCards ? PAGES_WITH_CARDS : PAGES} />
          </div>
        </header>
        <main className="flex grow flex-col gap-8">{children}</main>
        <footer className="pt-2 pb-8 text-center text-muted text-sm">
          Questions? Contact <Company />.
        </footer>
      </div>
    </VisitContext>
  );
}
