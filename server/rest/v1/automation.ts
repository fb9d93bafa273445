import { countedPageOf } from "@/db/offset-paging";
import { pageOf } from "@/db/paging";
import { getAlerts } from "@/server/alerts/get-alerts";
import { setAlerts, setAlertsInput } from "@/server/alerts/set-alerts";
import { alertsView } from "@/server/alerts/view";
import { amendRule, amendRuleInput } from "@/server/auto-top-up/amend-rule";
import { createRule, createRuleInput } from "@/server/auto-top-up/create-rule";
import { deleteRule } from "@/server/auto-top-up/delete-rule";
import { getRule, getRuleById, ruleRef } from "@/server/auto-top-up/get-rule";
import { listRules, listRulesInput } from "@/server/auto-top-up/list-rules";
import { listRuns, listRunsInput, runView } from "@/server/auto-top-up/list-runs";
import { setRule, setRuleInput } from "@/server/auto-top-up/set-rule";
import { ruleView } from "@/server/auto-top-up/view";
import { createSchedule, createScheduleInput } from "@/server/schedules/create-schedule";
import { deleteSchedule } from "@/server/schedules/delete-schedule";
import { listSchedules, listSchedulesInput } from "@/server/schedules/list-schedules";
import { scheduleRef } from "@/server/schedules/load";
import { updateSchedule, updateScheduleInput } from "@/server/schedules/update-schedule";
import { scheduleView } from "@/server/schedules/view";
import { walletRef } from "@/server/wallets/load";
import { create, get, patch, put, type RouteGroup, remove } from "../route";

export const automationRoutes: RouteGroup = {
  name: "Automation",
  description: "Automatic top-ups, schedules and alerts.",
  routes: [
    put("/wallets/{walletId}/auto-top-up", {
      operation: "setAutoTopUp",
      summary: "Set a wallet's automatic top-up",
      input: setRuleInput,
      output: ruleView,
      run: setRule,
    }),
    get("/wallets/{walletId}/auto-top-up", {
      operation: "getAutoTopUp",
      summary: "Get it, and why it is waiting",
      input: walletRef,
      output: ruleView,
      run: getRule,
    }),
    patch("/wallets/{walletId}/auto-top-up", {
      operation: "amendAutoTopUp",
      summary: "Change a part of it",
      input: amendRuleInput,
      output: ruleView,
      run: amendRule,
    }),
    remove("/wallets/{walletId}/auto-top-up", {
      operation: "deleteAutoTopUp",
      summary: "Remove it",
      input: walletRef,
      output: ruleView,
      run: deleteRule,
    }),
    create("/auto-top-ups", {
      operation: "createAutoTopUp",
      summary: "Give a customer their first in a currency, opening the wallet if need be",
      input: createRuleInput,
      output: ruleView,
      run: createRule,
    }),
    get("/auto-top-ups/{ruleId}", {
      operation: "getAutoTopUpById",
      summary: "Get an automatic top-up by its own id",
      input: ruleRef,
      output: ruleView,
      run: getRuleById,
    }),
    get("/auto-top-ups", {
      operation: "listAutoTopUps",
      summary: "List automatic top-ups",
      input: listRulesInput,
      output: countedPageOf(ruleView),
      run: listRules,
    }),
    get("/wallets/{walletId}/automatic-runs", {
      operation: "listAutomaticRuns",
      summary: "List what its rule and schedules did",
      input: listRunsInput,
      output: pageOf(runView),
      run: listRuns,
    }),
    create("/wallets/{walletId}/schedules", {
      operation: "createSchedule",
      summary: "Add a schedule",
      input: createScheduleInput,
      output: scheduleView,
      run: createSchedule,
    }),
    get("/wallets/{walletId}/schedules", {
      operation: "listSchedules",
      summary: "List schedules",
      input: listSchedulesInput,
      output: pageOf(scheduleView),
      run: listSchedules,
    }),
    patch("/schedules/{scheduleId}", {
      operation: "updateSchedule",
      summary: "Change a schedule",
      input: updateScheduleInput,
      output: scheduleView,
      run: updateSchedule,
    }),
    remove("/schedules/{scheduleId}", {
      operation: "deleteSchedule",
      summary: "Remove a schedule",
      input: scheduleRef,
      output: scheduleView,
      run: deleteSchedule,
    }),
    put("/wallets/{walletId}/alerts", {
      operation: "setAlerts",
      summary: "Set a wallet's alerts",
      input: setAlertsInput,
      output: alertsView,
      run: setAlerts,
    }),
    get("/wallets/{walletId}/alerts", {
      operation: "getAlerts",
      summary: "Get its alerts and their state",
      input: walletRef,
      output: alertsView,
      run: getAlerts,
    }),
  ],
};
