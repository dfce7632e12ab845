// The joins between tables, as Snowflake's semantic models list them.

import { Namespace } from '../names';
import type { Target } from '../target';
import { asYaml, type YamlMap } from './as-yaml';
import type { Relationship, View } from './view';
import { viewOfSchema } from './view-of-schema';

/** Whether the child has another key to the same parent, so that only its columns tell the two apart. */
export function hasSibling(relationship: Relationship, view: View): boolean {
  const { child, parent } = relationship;
  return view.relationships.some(
    (other) => other !== relationship && other.child === child && other.parent === parent,
  );
}

export function relationshipEntries(view: View): YamlMap[] {
  const names = new Namespace();
  return view.relationships.map((relationship) => {
    const { child, columns, parent, references, isOneToOne } = relationship;
    const start = hasSibling(relationship, view) ? [child, ...columns] : [child];
    const pairs = columns.map((column, index) => ({
      left_column: column,
      right_column: references[index],
    }));
    return {
      name: names.claim([...start, 'to', parent].join('_'), 'table_'),
      left_table: child,
      right_table: parent,
      relationship_columns: pairs.sort((a, b) => (a.left_column < b.left_column ? -1 : 1)),
      join_type: 'left_outer',
      relationship_type: isOneToOne ? 'one_to_one' : 'many_to_one',
    };
  });
}

export const relationships: Target = {
  name: 'relationships',
  describesOnly: true,
  options: [],
  convert({ schema, warn }) {
    return asYaml({ relationships: relationshipEntries(viewOfSchema(schema(), warn)) });
  },
};
