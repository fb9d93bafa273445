import { z } from "zod";
import { LIMITS } from "@/server/kit/limits";
import { problemView } from "@/server/kit/problem";
import { pathFieldsOf, type Route, type RouteGroup, takesBody } from "./route";

type Schema = z.core.JSONSchema.BaseSchema;

/** Converts schemas, and gathers the named ones that they refer to. */
function schemaBook() {
  const named: Record<string, unknown> = {};
  const convert = (schema: z.ZodType, io: "input" | "output"): Schema => {
    // Inside a wrapper, a named schema becomes a reference instead of the root.
    const text = JSON.stringify(z.toJSONSchema(z.object({ it: schema }), { io, override: tidy }));
    const { properties, $defs } = JSON.parse(text.replaceAll('"#/$defs/', '"#/components/schemas/'));
    Object.assign(named, $defs);
    return properties.it;
  };
  const tidy = ({ jsonSchema }: { jsonSchema: Schema }) => {
    if (jsonSchema.format) delete jsonSchema.pattern;
  };
  return { named, convert };
}

type Convert = ReturnType<typeof schemaBook>["convert"];

const FILE = { schema: { type: "string", format: "binary" } };

export const IDEMPOTENCY_KEY = {
  name: "Idempotency-Key",
  in: "header",
  description:
    "Any text that is unique to this act. Send it again after a time-out or a 5xx, and the act happens once.",
  schema: { type: "string", maxLength: LIMITS.idempotencyKey },
};

/** What all the routes of one API have in common. */
export interface Conventions {
  security: Record<string, object>;
  /** The header that a POST takes its idempotency key in. */
  keyHeader?: object;
  errorType: string;
  errorView: z.ZodType;
  /** Request bodies, by operation. */
  examples?: Record<string, object>;
}

export const BEARER = { bearer: { type: "http", scheme: "bearer", description: "An API key, or a customer token." } };

export const NATIVE: Conventions = {
  security: BEARER,
  keyHeader: IDEMPOTENCY_KEY,
  errorType: "application/problem+json",
  errorView: problemView,
};

function requestOf(route: Route, convert: Convert, { keyHeader, examples }: Conventions) {
  const { properties = {}, required = [], ...rest } = route.input ? convert(route.input, "input") : {};
  const inPath = pathFieldsOf(route);
  const others = Object.entries(properties).filter(([name]) => !inPath.includes(name));
  const parameters: object[] = inPath.map((name) => ({ name, in: "path", required: true, schema: properties[name] }));
  if (route.method === "POST" && keyHeader) parameters.push(keyHeader);
  if (!takesBody(route)) {
    return {
      parameters: [
        ...parameters,
        ...others.map(([name, schema]) => ({ name, in: "query", required: required.includes(name), schema })),
      ],
      ...(route.upload && { requestBody: { required: true, content: { "application/octet-stream": FILE } } }),
    };
  }
  if (others.length === 0) return { parameters };
  const needed = required.filter((name) => !inPath.includes(name));
  const schema = { ...rest, properties: Object.fromEntries(others), required: needed };
  const content = { "application/json": { schema, example: examples?.[route.operation] } };
  return { parameters, requestBody: { required: needed.length > 0, content } };
}

function responsesOf({ status, output }: Route, convert: Convert, { errorType, errorView }: Conventions) {
  const content =
    status === 204
      ? undefined
      : "file" in output
        ? Object.fromEntries([output.file].flat().map((type) => [type, {}]))
        : { "application/json": { schema: openEnded(convert(output, "output")) } };
  return {
    [status]: { description: status === 201 ? "Created" : "Done", content },
    default: {
      description: "Refused, or failed",
      content: { [errorType]: { schema: convert(errorView, "output") } },
    },
  };
}

/** A later release may add fields to an answer, so no client is told that there are no others. */
const openEnded = <T>(schemas: T): T =>
  JSON.parse(
    JSON.stringify(schemas, (key, value) => (key === "additionalProperties" && value === false ? undefined : value)),
  );

/** OpenAPI 3.1, made from the routes' own schemas. */
export function openApiOf(
  info: { title: string; version: string; description: string },
  base: string,
  groups: RouteGroup[],
  conventions: Conventions,
) {
  const { named, convert } = schemaBook();
  const paths: Record<string, Record<string, object>> = {};
  for (const group of groups) {
    for (const route of group.routes) {
      const described = { operationId: route.operation, summary: route.summary, tags: [group.name] };
      const operation = {
        ...described,
        ...requestOf(route, convert, conventions),
        responses: responsesOf(route, convert, conventions),
      };
      paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operation };
    }
  }
  return {
    openapi: "3.1.0",
    info,
    servers: [{ url: base }],
    tags: groups.map(({ name, description }) => ({ name, description })),
    security: Object.keys(conventions.security).map((name) => ({ [name]: [] })),
    paths,
    components: {
      schemas: openEnded(named),
      securitySchemes: conventions.security,
    },
  };
}
