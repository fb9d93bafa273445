import { answerHostedPage, answerHostedPageInput } from "@/server/sandbox/answer-hosted-page";
import { getHostedPage, hostedPageRef, hostedPageView } from "@/server/sandbox/get-hosted-page";
import { anyone, router } from "./procedures";

export const hostedPageRouter = router({
  get: anyone
    .input(hostedPageRef)
    .output(hostedPageView)
    .query(({ input }) => getHostedPage(input)),
  answer: anyone
    .input(answerHostedPageInput)
    .output(hostedPageView)
    .mutation(({ input }) => answerHostedPage(input)),
});
