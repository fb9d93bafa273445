import {
  ArrowDownToLine,
  Files,
  FileUp,
  FlaskConical,
  HandCoins,
  House,
  Landmark,
  type LucideIcon,
  ReceiptText,
  Repeat,
  Scale,
  ScrollText,
  Settings,
  UserCheck,
  Users,
} from "lucide-react";

export interface Page {
  href: string;
  label: string;
  /** Other words under which the search finds it. */
  about?: string;
}

interface Area extends Page {
  icon: LucideIcon;
  /** Other paths under which it stays lit. */
  also?: string[];
  /** What the search offers within it. */
  parts?: Page[];
  sandboxOnly?: true;
}

export const SETTINGS_PAGES: Page[] = [
  { href: "/admin/settings", label: "Company", about: "address tax time zone currency logo colour" },
  { href: "/admin/settings/top-ups", label: "Top-ups", about: "limits thresholds" },
  { href: "/admin/settings/bank-accounts", label: "Bank accounts", about: "iban" },
  { href: "/admin/settings/team", label: "Team", about: "invite members roles users" },
  { href: "/admin/settings/api-keys", label: "API keys" },
  { href: "/admin/settings/webhooks", label: "Webhooks" },
];

const BOOKS_TABS: Page[] = [
  { href: "/admin/books?tab=balances", label: "Balances" },
  { href: "/admin/books?tab=expiries", label: "Expiry forecast", about: "breakage" },
  { href: "/admin/books?tab=journal", label: "Journal", about: "export ledger accounts" },
  { href: "/admin/books?tab=check", label: "Check", about: "verify" },
];

/** The admin's sidebar, in groups: the records, the work that waits, the books, and the installation. */
const NAVIGATION: Area[][] = [
  [
    { href: "/admin", label: "Home", icon: House, about: "dashboard overview" },
    { href: "/admin/customers", label: "Customers", icon: Users, also: ["/admin/wallets"], about: "wallets" },
    {
      href: "/admin/top-ups",
      label: "Top-ups",
      icon: ArrowDownToLine,
      about: "payments",
      parts: [{ href: "/admin/top-ups?tab=unsettled", label: "Unsettled advances" }],
    },
    {
      href: "/admin/invoices",
      label: "Invoices",
      icon: ReceiptText,
      parts: [{ href: "/admin/invoices/new", label: "New invoice" }],
    },
    { href: "/admin/automation", label: "Automation", icon: Repeat, about: "rules" },
  ],
  [
    { href: "/admin/bank", label: "Bank", icon: Landmark, about: "statements match reconcile" },
    { href: "/admin/approvals", label: "Approvals", icon: UserCheck },
    { href: "/admin/owed", label: "Money owed", icon: HandCoins, about: "refunds debts disputes" },
    { href: "/admin/imports", label: "Imports", icon: FileUp },
  ],
  [
    { href: "/admin/books", label: "Books", icon: Scale, about: "reports roll-forward", parts: BOOKS_TABS },
    { href: "/admin/documents", label: "Documents", icon: Files, about: "receipts credit notes pdf" },
    { href: "/admin/audit", label: "Audit log", icon: ScrollText },
  ],
  [
    {
      href: "/admin/settings",
      label: "Settings",
      icon: Settings,
      parts: [...SETTINGS_PAGES, { href: "/admin/account", label: "Your account", about: "password profile" }],
    },
    { href: "/admin/sandbox", label: "Sandbox", icon: FlaskConical, about: "clock mail", sandboxOnly: true },
  ],
];

export const navigationFor = (sandbox: boolean) =>
  NAVIGATION.map((group) => group.filter(({ sandboxOnly }) => sandbox || !sandboxOnly));
