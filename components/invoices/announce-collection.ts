import { toast } from "sonner";
import { localize } from "@/components/ui/localize";
import type { InvoiceView } from "@/server/invoices/view";

/** As `closing`, for an act whose outcome is up to the provider. A declined charge is an answer and no error. */
export const announceCollection = (onClose: () => void) => ({
  onSuccess({ number, status, pendingCharge, failureReason }: InvoiceView) {
    if (status === "paid") toast.success(`${number} is paid`);
    else if (pendingCharge) toast(`A charge for ${number} is under way`);
    else if (failureReason) toast.error(`${number} is unpaid. ${localize(failureReason)}`);
    else toast(`${number} is ${status}`);
    onClose();
  },
});
