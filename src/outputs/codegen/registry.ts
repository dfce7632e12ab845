import { bigquery } from './bigquery';
import { catalog } from './catalog';
import { jsonSchema } from './json-schema';
import { mermaid } from './mermaid';
import { openapi } from './openapi';
import { drizzle } from './orm/drizzle';
import { prisma } from './orm/prisma';
import { dataclass } from './python/dataclass';
import { gino } from './python/gino';
import { pydantic } from './python/pydantic';
import { sqlalchemy } from './python/sqlalchemy';
import { sqlalchemyCore } from './python/sqlalchemy-core';
import { sqlmodel } from './python/sqlmodel';
import { metrics } from './semantic/metrics';
import { relationships } from './semantic/relationships';
import { semanticView } from './semantic/semantic-view';
import { sqlSchema } from './sql-schema';
import type { Target } from './target';
import { template } from './template';
import { typescript } from './typescript';
import { zod } from './zod';

/** The built-in targets of `convert`. */
export const TARGETS: readonly Target[] = [
  template,
  catalog,
  sqlSchema,
  typescript,
  zod,
  jsonSchema,
  openapi,
  bigquery,
  mermaid,
  relationships,
  semanticView,
  metrics,
  dataclass,
  pydantic,
  sqlalchemy,
  sqlalchemyCore,
  sqlmodel,
  gino,
  prisma,
  drizzle,
];
