import { spacedIban } from "@/components/settings/bank-account-dialog";
import { Badge } from "@/components/ui/badge";
import { type Column, TwoLines } from "@/components/ui/table";
import type { BankAccountView } from "@/server/banking/view";

export const ACCOUNT_COLUMN: Column<BankAccountView> = {
  header: "Account",
  cell: ({ name, iban, archived }) => (
    <TwoLines below={spacedIban(iban)}>
      {name} {archived && <Badge>Archived</Badge>}
    </TwoLines>
  ),
};
