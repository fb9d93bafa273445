import { router } from "../procedures";
import { accountRouter } from "./account";
import { alertsRouter } from "./alerts";
import { apiKeysRouter } from "./api-keys";
import { approvalsRouter } from "./approvals";
import { auditRouter } from "./audit";
import { autoTopUpRouter } from "./auto-top-up";
import { bankAccountsRouter } from "./bank-accounts";
import { bankLinesRouter, statementsRouter } from "./banking";
import { customersRouter } from "./customers";
import { documentsRouter } from "./documents";
import { importsRouter } from "./imports";
import { invoicesRouter } from "./invoices";
import { owedRouter } from "./owed";
import { paymentMethodsRouter } from "./payment-methods";
import { portalSessionsRouter } from "./portal-sessions";
import { reportsRouter } from "./reports";
import { sandboxRouter } from "./sandbox";
import { schedulesRouter } from "./schedules";
import { searchRouter } from "./search";
import { settingsRouter } from "./settings";
import { spendingRouter } from "./spending";
import { teamRouter } from "./team";
import { topUpsRouter } from "./top-ups";
import { transfersRouter } from "./transfers";
import { walletsRouter } from "./wallets";
import { webhooksRouter } from "./webhooks";

export const adminRouter = router({
  webhooks: webhooksRouter,
  alerts: alertsRouter,
  schedules: schedulesRouter,
  autoTopUp: autoTopUpRouter,
  sandbox: sandboxRouter,
  approvals: approvalsRouter,
  imports: importsRouter,
  owed: owedRouter,
  reports: reportsRouter,
  transfers: transfersRouter,
  invoices: invoicesRouter,
  documents: documentsRouter,
  topUps: topUpsRouter,
  spending: spendingRouter,
  wallets: walletsRouter,
  paymentMethods: paymentMethodsRouter,
  customers: customersRouter,
  audit: auditRouter,
  search: searchRouter,
  bankAccounts: bankAccountsRouter,
  bankLines: bankLinesRouter,
  statements: statementsRouter,
  settings: settingsRouter,
  account: accountRouter,
  apiKeys: apiKeysRouter,
  team: teamRouter,
  portalSessions: portalSessionsRouter,
});
