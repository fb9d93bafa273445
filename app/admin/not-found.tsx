import { SearchX } from "lucide-react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { EmptyState } from "@/components/ui/states";

export default function NotFound() {
  return (
    <>
      <PageHeader title="Not found" />
      <Card flush>
        <EmptyState
          icon={<SearchX />}
          title="There is no such page"
          description="The address may be cut short or mistyped. Search finds a record by its name, number or reference."
          action={<ButtonLink href="/admin">Go to Home</ButtonLink>}
        />
      </Card>
    </>
  );
}
