// Accounts, VAT numbers and national ids, as python-stdnum judges them.
import { expect, test } from 'vitest';
import { output, spawn } from '../support/command';
import { localesWithCountries } from '../support/countries';
import { generate, iso } from '../support/data';

/** Reads [module, number, birthday, sex] and prints, for each module, one that is invalid or tells of someone else. */
const PYTHON = `
import importlib, json, sys
def is_right(name, number, born, sex):
    module = importlib.import_module('stdnum.' + name)
    if not module.is_valid(number): return False
    # Several forms leave out the century.
    if born and hasattr(module, 'get_birth_date'):
        if str(module.get_birth_date(number))[2:] != born[2:]: return False
    return not (sex and hasattr(module, 'get_gender')) or module.get_gender(number) == sex
print(json.dumps({case[0]: case[1:] for case in json.load(sys.stdin) if not is_right(*case)}))`;

const byCountry = (text) =>
  Object.fromEntries(
    text
      .trim()
      .split(/\s+/)
      .map((name) => [name.slice(0, 2).toUpperCase(), name]),
  );

const MODULES = {
  ssn: {
    ...byCountry(`
      ar.dni at.vnr au.tfn be.nn br.cpf ca.sin ch.ssn cl.rut cn.ric cy.vat cz.rc de.idnr dk.cpr es.dni
      fi.hetu fr.nir gr.amka hr.oib ie.pps il.idnr in_.aadhaar it.codicefiscale kr.rrn md.idno nl.bsn
      no.fodselsnummer nz.ird pk.cnic pl.pesel pt.nif ro.cnp ru.inn se.personnummer si.emso sk.rc th.pin
      tr.tckimlik ua.rntrc us.ssn za.idnr`),
    BA: 'si.emso',
    LI: 'ch.ssn',
    MK: 'si.emso',
    RS: 'si.emso',
  },
  vat_id: byCountry(`
    ar.cuit at.uid au.abn be.vat br.cnpj ca.bn ch.vat cl.rut co.nit cy.vat cz.dic de.vat dk.cvr es.nif
    fi.alv fr.tva gb.vat gr.vat hr.oib hu.anum ie.vat il.hp in_.gstin it.iva kr.brn lu.tva lv.pvn mk.edb
    nl.btw no.mva nz.ird pl.nip pt.nif ro.cf rs.pib ru.inn se.vat si.ddv sk.dph th.moa tr.vkn`),
  bban: byCountry('ar.cbu es.ccc no.kontonr'),
};

/** These countries' IBANs are not in the registry that python-stdnum reads. */
const UNREGISTERED = ['IR', 'MN', 'SN'];

function casesIn({ lang, country }, realistic) {
  const template =
    't {100}\n--\nssn\nvat_id\nbban\niban\nswift\nsex\ndate_of_birth(maximum_age=99)';
  return generate(template, { lang, realistic, repeat: 0, now: '2024-06-15' }).t.flatMap((row) => {
    const holder = realistic ? [iso(row.date_of_birth), row.sex] : [null, null];
    return [
      [MODULES.ssn[country], row.ssn, ...holder],
      [MODULES.vat_id[country], row.vat_id, null, null],
      [MODULES.bban[country], row.bban, null, null],
      [UNREGISTERED.includes(country) ? undefined : 'iban', row.iban, null, null],
      ['bic', row.swift, null, null],
    ].filter(([module]) => module);
  });
}

test.each([false, true])('every locale has valid numbers, with realistic=%s', (realistic) => {
  const cases = localesWithCountries().flatMap((locale) => casesIn(locale, realistic));
  const result = spawn('/usr/bin/python3', ['-c', PYTHON], { input: JSON.stringify(cases) });
  expect(JSON.parse(output(result))).toEqual({});
});
