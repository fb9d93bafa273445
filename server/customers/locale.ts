import type { Settings } from "@/server/context/context";
import type { Customer } from "./view";

/** The locale of a customer's mail and PDFs. */
export const localeOf = (customer: Customer, settings: Settings) => customer.locale ?? settings.locale;
