import { pageOf } from "@/db/paging";
import { createBankAccount, createBankAccountInput } from "@/server/banking/create-bank-account";
import { listBankAccounts, listBankAccountsInput } from "@/server/banking/list-bank-accounts";
import { updateBankAccount, updateBankAccountInput } from "@/server/banking/update-bank-account";
import { bankAccountView } from "@/server/banking/view";
import { getSettings } from "@/server/settings/get-settings";
import { removeLogo } from "@/server/settings/logo/remove-logo";
import { setLogo } from "@/server/settings/logo/set-logo";
import { updateSettings, updateSettingsInput } from "@/server/settings/update-settings";
import { settingsView } from "@/server/settings/view";
import { create, get, patch, put, type RouteGroup, remove } from "../route";

export const settingsRoutes: RouteGroup = {
  name: "Settings",
  description: "The company, its logo and colour, its switches, the limits on customers, and bank accounts.",
  routes: [
    get("/settings", {
      operation: "getSettings",
      summary: "Get the settings",
      output: settingsView,
      run: getSettings,
    }),
    patch("/settings", {
      operation: "updateSettings",
      summary: "Change settings",
      input: updateSettingsInput,
      output: settingsView,
      run: updateSettings,
    }),
    put("/settings/logo", {
      operation: "setLogo",
      summary: "Set the logo, from a PNG or a JPEG",
      upload: true,
      output: settingsView,
      run: (ctx, _input, file) => setLogo(ctx, file),
    }),
    remove("/settings/logo", {
      operation: "removeLogo",
      summary: "Remove the logo",
      output: settingsView,
      run: removeLogo,
    }),
    create("/bank-accounts", {
      operation: "createBankAccount",
      summary: "Add a bank account",
      input: createBankAccountInput,
      output: bankAccountView,
      run: createBankAccount,
    }),
    get("/bank-accounts", {
      operation: "listBankAccounts",
      summary: "List bank accounts",
      input: listBankAccountsInput,
      output: pageOf(bankAccountView),
      run: listBankAccounts,
    }),
    patch("/bank-accounts/{bankAccountId}", {
      operation: "updateBankAccount",
      summary: "Change or archive a bank account",
      input: updateBankAccountInput,
      output: bankAccountView,
      run: updateBankAccount,
    }),
  ],
};
