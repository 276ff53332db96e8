import { Forename, Surname } from '@securecart/shared-types/contracts/account';
import { Address } from '@securecart/shared-types/contracts/addresses';
import { Changes, Email } from '@securecart/shared-types/contracts/kit';
import type { CustomerField } from '@securecart/shared-types/rules/imports';
import { normaliseEmail } from '@securecart/shared-types/rules/text';
import { Problem } from '../../platform/problem.ts';
import { createCheck } from '../../platform/validation.ts';
import { checkAddress } from '../addresses/check.ts';
import { countryCodes, countryName } from '../addresses/countries.ts';
import { isSupportedHash } from '../credentials/password-hashes.ts';
import { type Finding, SheetFault } from '../sheets/fault.ts';
import { bytesOf, type Row } from '../sheets/sheet.ts';
import type { Table } from '../sheets/table.ts';
import type { Layout } from './columns.ts';
import { createNumberMap } from './number-map.ts';
import { checkWidth, type RowReader, readRow } from './row-reader.ts';

export interface ReadCustomer {
  row: number;
  bytes: number;
  email: string;
  forename: string;
  surname: string;
  passwordHash?: string;
  address?: Address;
  findings: Finding[];
}

const checkIdentity = createCheck(Changes({ email: Email, forename: Forename, surname: Surname }), 'json');
const checkAddressShape = createCheck(Address, 'json');

let countriesByName: Map<string, string> | undefined;

function countryCodeOf(text: string): string {
  countriesByName ??= new Map([
    ...countryCodes().flatMap((code) =>
      ['en', 'de'].map((locale): [string, string] => [countryName(code, locale).toLowerCase(), code]),
    ),
    ['uk', 'GB'],
    ['usa', 'US'],
  ]);
  return countriesByName.get(text.toLowerCase()) ?? text.toUpperCase();
}

/** Runs a check, and turns each field that it refuses into a finding at that field's column. */
function attempt<Result>(
  row: RowReader,
  findings: Finding[],
  base: Pick<Finding, 'code' | 'warning'>,
  check: () => Result,
): Result | undefined {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    for (const { field, ...reason } of error.options.errors ?? []) {
      const column = row.header(field as CustomerField);
      findings.push({ ...base, row: row.number, column, values: { field: column }, reason });
    }
    return undefined;
  }
}

function namesOf(row: RowReader): { forename: string; surname: string } {
  const [forename, surname, full = ''] = [row.line('forename'), row.line('surname'), row.line('fullName')];
  // In a German sheet, "Name" beside "Vorname" is the surname.
  if (forename || surname) return { forename: forename ?? '', surname: surname ?? full };
  const space = full.lastIndexOf(' ');
  return space === -1
    ? { forename: full, surname: '' }
    : { forename: full.slice(0, space), surname: full.slice(space + 1) };
}

function addressOf(row: RowReader, name: string): Address {
  // Shopify guards postcodes and phone numbers from being taken for numbers.
  const part = (field: CustomerField) => row.line(field)?.replace(/^'(?=\d)/, '') || undefined;
  const fields = {
    name: [name, part('company')].filter(Boolean).join(', '),
    line1: part('line1'),
    line2: part('line2'),
    city: part('city'),
    region: part('region'),
    postalCode: part('postalCode'),
    country: countryCodeOf(part('country') ?? ''),
    phone: part('phone'),
  };
  checkAddressShape(fields);
  return checkAddress('', fields as Address);
}

function readCustomer(layout: Layout, cells: Row): ReadCustomer {
  const findings = checkWidth(layout, cells);
  const row = readRow(layout, cells, findings);
  const email = normaliseEmail(row.line('email') ?? '');
  const { forename, surname } = namesOf(row);
  attempt(row, findings, { code: 'INVALID_VALUE' }, () =>
    checkIdentity({ email, forename: forename || undefined, surname: surname || undefined }),
  );

  const hash = row.text('passwordHash');
  const passwordHash = hash && (isSupportedHash(hash) ? hash : row.warn('HASH_UNKNOWN', 'passwordHash'));
  const hasAddress = row.line('line1') || row.line('city');
  const address = hasAddress
    ? attempt(row, findings, { code: 'ADDRESS_LEFT_OUT', warning: true }, () =>
        addressOf(row, `${forename} ${surname}`.trim()),
      )
    : undefined;
  return {
    row: row.number,
    bytes: bytesOf(cells),
    email,
    forename,
    surname,
    passwordHash: passwordHash || undefined,
    address,
    findings,
  };
}

/** Reads the file through once, so that a fault of the whole file shows before any account is made. */
export async function openCustomerFile(
  table: Table,
  layout: Layout,
): Promise<{ rowCount: number; customers(): AsyncIterable<ReadCustomer> }> {
  if (layout.columns.email === undefined)
    throw new SheetFault('MISSING_COLUMN', { row: table.headerRow, column: 'Email', values: { field: 'Email' } });
  let rowCount = 0;
  for await (const _ of table.rows()) rowCount++;

  return {
    rowCount,
    async *customers() {
      const emailRows = createNumberMap();
      for await (const row of table.rows()) {
        const customer = readCustomer(layout, row);
        const earlier = emailRows.get(customer.email);
        if (earlier)
          customer.findings.push({
            code: 'REPEATED',
            row: row.number,
            column: layout.headers[layout.columns.email ?? -1],
            values: { row: earlier },
          });
        else if (customer.email) emailRows.set(customer.email, row.number);
        yield customer;
      }
    },
  };
}
