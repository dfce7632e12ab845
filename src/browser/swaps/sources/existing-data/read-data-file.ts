import { needsNode } from '../../../refusals';

function refuseFile(file: string): never {
  throw needsNode(
    `Reading ${file}`,
    'Fetch or import its rows, and interpolate them into the template in place of the path.',
  );
}

export { refuseFile as columnsOfPath, refuseFile as resolvePath };
