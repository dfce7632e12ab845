import { freeName } from '../../core/text/free-name';
import type { Entry } from '../document/entry';

const SUCCESS_STATUS = /^(2..|default)$/;

/** The schemas of the requests and the successful responses of an OpenAPI document, named after their operations. */
export function bodySchemasIn(paths: Entry | undefined): Map<string, Entry> {
  const schemas = new Map<string, Entry>();
  for (const [path, pathItem] of membersOf(paths)) {
    for (const [method, operation] of membersOf(pathItem)) {
      const fields = membersOf(operation);
      const words = `${method} ${path}`.match(/[\p{L}\d]+/gu) ?? [];
      const stem = String(fields.get('operationId')?.scalar ?? words.join('_'));
      const add = (role: string, bodies: readonly (Entry | undefined)[]): void => {
        const schema = bodies.map(schemaOfBody).find(Boolean);
        if (schema)
          schemas.set(
            freeName(`${stem}_${role}`, (name) => schemas.has(name)),
            schema,
          );
      };

      // Swagger 2 gives a request's body as one of its parameters.
      const parameters = fields.get('parameters')?.asItems() ?? [];
      const bodyParameter = parameters.find(
        (entry) => membersOf(entry).get('in')?.scalar === 'body',
      );
      add('request', [fields.get('requestBody'), bodyParameter]);
      const successes = [...membersOf(fields.get('responses'))].filter(([status]) =>
        SUCCESS_STATUS.test(status),
      );
      add(
        'response',
        successes.map(([, response]) => response),
      );
    }
  }
  return schemas;
}

function schemaOfBody(body: Entry | undefined): Entry | undefined {
  const fields = membersOf(body);
  const mediaTypes = [...membersOf(fields.get('content')).values()];
  return (
    fields.get('schema') ?? mediaTypes.map((media) => membersOf(media).get('schema')).find(Boolean)
  );
}

function membersOf(entry: Entry | undefined): ReadonlyMap<string, Entry> {
  return entry?.isMap ? entry.asMap() : new Map();
}
