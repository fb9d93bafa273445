import { validate } from "@readme/openapi-parser";
import { expect, test } from "vitest";
import { isRefusal } from "@/server/kit/refusal";
import { apiAs } from "@/testing/api";
import { pathFieldsOf } from "./route";
import { V1_GROUPS } from "./v1/app";

const document = await apiAs(undefined).get("/openapi.json");

test("the document is valid OpenAPI 3.1", async () => {
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true, warnings: [] });
});

test("every route is in it, under an operation id of its own", () => {
  const described = Object.values(document.paths).flatMap((path) =>
    Object.values(path).map((operation) => operation.operationId),
  );
  expect(new Set(described).size).toBe(V1_GROUPS.flatMap((group) => group.routes).length);
});

test("a path's ids are parameters, and the rest is the body", () => {
  const { parameters, requestBody, responses } = document.paths["/wallets/{walletId}/spends"].post;
  expect(parameters.map((parameter) => parameter.name)).toEqual(["walletId", "Idempotency-Key"]);
  expect(Object.keys(requestBody.content["application/json"].schema.properties)).toEqual([
    "amount",
    "credits",
    "description",
    "metadata",
  ]);
  expect(responses[201].content["application/json"].schema).toEqual({ $ref: "#/components/schemas/Transaction" });
});

test("every body has an example that its route accepts", () => {
  for (const route of V1_GROUPS.flatMap((group) => group.routes)) {
    const body = document.paths[route.path][route.method.toLowerCase()].requestBody?.content["application/json"];
    if (!body) continue;
    const ids = Object.fromEntries(pathFieldsOf(route).map((name) => [name, crypto.randomUUID()]));
    expect(body.example, route.operation).toBeDefined();
    const { error, data } = route.input.safeParse({ ...ids, ...body.example });
    expect([error, data?.items?.find(isRefusal)], route.operation).toEqual([undefined, undefined]);
  }
});
