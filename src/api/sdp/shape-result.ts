import { toBigQuerySchemas } from '../../sql/sdp/bigquery-schema';
import { groupEntities, listEntities } from '../../sql/sdp/present';
import type { Script } from '../../sql/sdp/script';
import type { ParseOptions } from './options';

/** A script's entities in the form that the options ask for. */
export function shapeResult(script: Script, options: ParseOptions): unknown {
  const { outputMode = 'sql', customOutputSchema, groupByType } = options;
  if (customOutputSchema === 'bigquery') return toBigQuerySchemas(listEntities(script, 'bigquery'));
  if (customOutputSchema) return customOutputSchema(listEntities(script, outputMode));
  return groupByType ? groupEntities(script, outputMode) : listEntities(script, outputMode);
}
