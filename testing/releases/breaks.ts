const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"];
const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"];

type Way = "request" | "answer";

/** A schema as its alternatives, each with one type and no reference. */
function alternativesOf(schema, document) {
  if (schema.$ref) return alternativesOf(document.components.schemas[schema.$ref.split("/").at(-1)], document);
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.flatMap((choice) => alternativesOf(choice, document));
  return [schema.type]
    .flat()
    .map((type) => ({ ...schema, type, enum: "const" in schema ? [schema.const] : schema.enum }));
}

/** What a program written against one OpenAPI document would find broken under a later one, in sentences. */
export function breaksBetween(before, after): string[] {
  function* narrowed(old, now, at) {
    const lost = now.enum && (old.enum?.filter((value) => !now.enum.includes(value)) ?? ["other values"]);
    if (lost?.length > 0) yield `${at} no longer takes ${lost.join(", ")}`;
    for (const bound of LOWER_BOUNDS) if (now[bound] > (old[bound] ?? -Infinity)) yield `${at} has a higher ${bound}`;
    for (const bound of UPPER_BOUNDS) if (now[bound] < (old[bound] ?? Infinity)) yield `${at} has a lower ${bound}`;
    for (const rule of ["pattern", "format"])
      if (now[rule] && now[rule] !== old[rule]) yield `${at} has another ${rule}`;
    for (const name of now.required ?? []) if (!old.required?.includes(name)) yield `${at}.${name} is now required`;
    if ("default" in old && JSON.stringify(old.default) !== JSON.stringify(now.default))
      yield `${at} has another default`;
  }

  // An answer may gain fields, and its enums may gain values.
  function* loosened(old, now, at) {
    const lost = old.enum?.filter((value) => now.enum && !now.enum.includes(value));
    if (lost?.length > 0) yield `${at} is no longer ${lost.join(", ")}`;
    if (old.format && old.format !== now.format) yield `${at} has another format`;
    for (const name of old.required ?? []) if (!now.required?.includes(name)) yield `${at}.${name} may now be absent`;
  }

  function* ofOneType(old, now, way: Way, at) {
    yield* (way === "request" ? narrowed : loosened)(old, now, at);
    for (const [name, field] of Object.entries(old.properties ?? {})) {
      yield* ofSchema(field, now.properties?.[name], way, `${at}.${name}`);
    }
    for (const inner of ["items", "additionalProperties"]) {
      if (typeof old[inner] === "object") yield* ofSchema(old[inner], now[inner], way, `${at}[]`);
    }
  }

  // All that could be sent must still be taken, and all that may be answered must have been foreseen.
  function* ofSchema(old, now, way: Way, at) {
    if (!now) return yield `${at} is gone`;
    const [olds, nows] = [alternativesOf(old, before), alternativesOf(now, after)];
    const [each, among] = way === "request" ? [olds, nows] : [nows, olds];
    for (const one of each) {
      const tries = among
        .filter(({ type }) => type === undefined || type === one.type)
        .map((other) => [...(way === "request" ? ofOneType(one, other, way, at) : ofOneType(other, one, way, at))]);
      yield* tries.sort((a, b) => a.length - b.length)[0] ?? [`${at} has another type`];
    }
  }

  function* ofContent(old, now, way: Way, at) {
    for (const [type, { schema }] of Object.entries(old?.content ?? {})) {
      if (!now?.content?.[type]) yield `${at} is no longer ${type}`;
      else if (schema) yield* ofSchema(schema, now.content[type].schema, way, at);
    }
  }

  const parametersOf = ({ parameters }) => ({
    type: "object",
    properties: Object.fromEntries(parameters.map((each) => [`${each.in}:${each.name}`, each.schema])),
    required: parameters.filter((each) => each.required).map((each) => `${each.in}:${each.name}`),
  });

  function* ofOperation(old, now, at) {
    if (!now) return yield `${at} is gone`;
    if (old.operationId !== now.operationId) yield `${at} has another operation id`;
    if (now.requestBody?.required && !old.requestBody) yield `${at} now needs a body`;
    yield* ofSchema(parametersOf(old), parametersOf(now), "request", `${at} parameters`);
    yield* ofContent(old.requestBody, now.requestBody, "request", `${at} body`);
    for (const [status, answer] of Object.entries(old.responses)) {
      if (now.responses[status]) yield* ofContent(answer, now.responses[status], "answer", `${at} ${status}`);
      else yield `${at} no longer answers ${status}`;
    }
  }

  function* ofDocument() {
    if (before.servers[0].url !== after.servers[0].url) yield "The API has moved";
    for (const name of Object.keys(before.components.securitySchemes)) {
      if (!after.components.securitySchemes[name]) yield `The ${name} way to authenticate is gone`;
    }
    for (const [path, operations] of Object.entries(before.paths)) {
      for (const [method, operation] of Object.entries(operations)) {
        yield* ofOperation(operation, after.paths[path]?.[method], `${method.toUpperCase()} ${path}`);
      }
    }
  }

  return [...ofDocument()];
}
