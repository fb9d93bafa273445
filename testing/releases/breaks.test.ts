import { expect, test } from "vitest";
import { breaksBetween } from "./breaks";
import { openApiDocuments } from "./release";

const before = (await openApiDocuments())["coffer.openapi.json"];

function breaksAfter(change) {
  const after = structuredClone(before);
  const topUps = after.paths["/wallets/{walletId}/top-ups"];
  change({
    topUps,
    body: topUps.post.requestBody.content["application/json"].schema,
    wallet: after.components.schemas.Wallet,
  });
  return breaksBetween(before, after);
}

test.each([
  ["top-ups is gone", ({ topUps }) => delete topUps.post],
  ["has another operation id", ({ topUps }) => Object.assign(topUps.post, { operationId: "renamed" })],
  ["no longer answers 201", ({ topUps }) => delete topUps.post.responses[201]],
  [
    "query:limit is gone",
    ({ topUps }) =>
      Object.assign(
        topUps.get.parameters.find(({ name }) => name === "limit"),
        { name: "size" },
      ),
  ],
  ["body.comment is gone", ({ body }) => delete body.properties.comment],
  ["body.comment is now required", ({ body }) => body.required.push("comment")],
  [
    "body.comment has a lower maxLength",
    ({ body }) => Object.assign(body.properties, { comment: { type: "string", maxLength: 1 } }),
  ],
  ["body.method no longer takes", ({ body }) => body.properties.method.enum.pop()],
  [".balance is gone", ({ wallet }) => delete wallet.properties.balance],
  [
    ".balance has another type",
    ({ wallet }) => Object.assign(wallet.properties, { balance: { type: ["string", "null"] } }),
  ],
  [".id may now be absent", ({ wallet }) => Object.assign(wallet, { required: [] })],
])("the comparison finds that %s", (words, change) => {
  expect(breaksAfter(change)).toContainEqual(expect.stringContaining(words));
});

test("a new route, an optional input, a further choice and a field in an answer break nothing", () => {
  const found = breaksAfter(({ topUps, body, wallet }) => {
    topUps.put = topUps.post;
    body.properties.more = { type: "string" };
    body.properties.method.enum.push("more");
    wallet.properties.more = { type: "string" };
    wallet.required.push("more");
  });
  expect(found).toEqual([]);
});
