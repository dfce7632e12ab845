// Generated models create their tables, and then read and add the rows that `load` has put in.
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { startMariadb, startPostgres } from '../../scripts/servers.mjs';
import { open } from '../../src/index';
import { output, ROOT, scratch, spawn } from '../support/command';

const ROWS = 8;
const FOLDER = path.join(ROOT, 'tests', 'system', 'orm');
const DRIVERS = { postgres: 'postgresql', mysql: 'mysql+pymysql' };
const servers = { postgres: await startPostgres(), mysql: await startMariadb() };
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

/** Each adds rows that are tied together only by their relations, and prints what it then finds. */
const LINKED_ROWS = {
  postgres: `
port = Ports()
sailor = Sailors(mentor=Sailors())
sailor.port_ = port
port.master = sailor
sailor.licence = Licences(fee=decimal.Decimal("12.50"), serial_number=10**29)
trip = Trips(line=1, from_=port, to=port, previous=Trips(line=1, from_=port, to=port))
session.add(trip)
session.commit()
assert port.master_id == sailor.id and sailor.port_id == port.id
assert sailor.mentor.sailors_by_mentor == [sailor] and trip.previous.trips_by_previous == [trip]
assert sailor.licence.turn > 500 and len(port.trips_by_to) == 2
print(sailor.licence.fee, sailor.licence.serial_number)`,
  mysql: `
boat = Boats(id=bytes(16), story="a", miles=2**64 - 1, draught=0.123456789, afloat=False, berth="POINT(1 2)")
boat.repairs.append(Repairs(story="b"))
session.add(boat)
session.commit()
assert boat.repairs[0].id > 0 and not boat.afloat
print(boat.miles, boat.draught, boat.berth)`,
};
const FOUND = {
  postgres: '12.50 100000000000000000000000000000',
  mysql: '18446744073709551615 0.123456789 POINT(1 2)',
};

describe.each(['postgres', 'mysql'])('in %s', (dialect) => {
  test.each(['sqlalchemy', 'sqlmodel'])('%s models work', async (target) => {
    const source = path.join(FOLDER, `ferries.${dialect}.sql`);
    const data = await open(source, { seed: 1, rows: ROWS, onWarning() {} });
    const cwd = scratch({ 'models.py': data.convert(target, { relationships: true }) });
    const { url } = servers[dialect].create();
    const alchemyUrl = url.replace(/^\w+/, DRIVERS[dialect]);
    const script = path.join(FOLDER, 'use_models.py');
    const run = (action, ...code) =>
      output(spawn('/usr/bin/python3', [script, action, alchemyUrl, ...code], { cwd })).trim();

    run('create');
    await data.load(url);
    expect(run('copy', LINKED_ROWS[dialect])).toBe(
      `${data.tables.length * ROWS}\n${FOUND[dialect]}`,
    );
    run('drop');
  });
});
