"use client";

import { useSettings } from "@/components/settings/use-settings";
import { TextareaField, TextField } from "@/components/ui/field";
import { useFields } from "@/components/ui/use-fields";
import type { CustomerView } from "@/server/customers/view";
import { LocaleField } from "./locale-field";

export function useCustomerFields(customer?: CustomerView) {
  const { locale, defaultCurrency } = useSettings();
  const { values, field } = useFields({
    name: customer?.name ?? "",
    email: customer?.email ?? "",
    address: customer?.address ?? "",
    taxId: customer?.taxId ?? "",
    externalId: customer?.externalId ?? "",
    locale: customer?.locale ?? "",
  });
  const details = {
    name: values.name,
    email: values.email.trim() || null,
    address: values.address.trim() || null,
    taxId: values.taxId.trim() || null,
    externalId: values.externalId.trim() || null,
    locale: values.locale || null,
  };
  const fields = (
    <>
      <TextField label="Name" {...field("name")} />
      <TextField label="Email" type="email" optional {...field("email")} />
      <TextareaField label="Address" rows={2} optional {...field("address")} />
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField label="Tax ID" optional {...field("taxId")} />
        <TextField label="External ID" optional {...field("externalId")} />
      </div>
      <LocaleField fallback={{ label: "As in the settings", locale }} currency={defaultCurrency} {...field("locale")} />
    </>
  );
  return { details, fields };
}
