"use client";

import { createContext, use } from "react";
import type { Brand } from "@/server/settings/get-brand";

/** Who is in whose portal. */
export interface Visit {
  company: Brand;
  customerId: string;
  customerName: string;
  takesCards: boolean;
  /** In the company's time zone, by the product's clock. */
  today: string;
}

export const VisitContext = createContext<Visit | undefined>(undefined);

export function useVisit(): Visit {
  const visit = use(VisitContext);
  if (!visit) throw new Error("This component belongs inside the portal's shell.");
  return visit;
}

/** The company's name, as a link to write to it if it has an address. */
export function Company() {
  const { name, email } = useVisit().company;
  if (!email) return name;
  return (
    <a className="link" href={`mailto:${email}`}>
      {name}
    </a>
  );
}
