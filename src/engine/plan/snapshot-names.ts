import type { PlannedTable } from './planned';

export const snapshotName = (name: string, number: number): string => `${name}_${number}`;

/** Which snapshot a table is. The original is number 1. */
export const snapshotNumberOf = ({ name, original }: PlannedTable): number =>
  original ? Number(name.slice(`${original.name}_`.length)) : 1;
