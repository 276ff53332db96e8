import type { Cell } from './sheet.ts';

export type Mark = '.' | ',';

/** What a cell means for each decimal mark that it could be using, and what stood beside the figures. */
export interface Readings {
  '.'?: number;
  ','?: number;
  unit: string;
}

const PLAIN = /^\d+(?:\.\d\d?)?$/;
const PARTS =
  /^(?<before>[^\d.,+-]{0,6}|[a-z]{1,3}\.\s?)(?<sign>[+-]?)(?<between>\p{Sc}?)(?<figures>[.,]?\d(?:[\d.,' ]*\d)?)(?:[.,]-{1,2})?(?<exponent>e[+-]?\d{1,2})?(?<after>\D{0,12})$/iu;
/** Groups of three, or of two and then three as in India, all with the same separator. */
const GROUPED = /^[1-9](?:\d{0,2}([.,' ])(?:\d{3}\1)*|\d?,(?:\d{2},)+)\d{3}$/;

function readWith(mark: Mark, figures: string, sign: string, exponent: string): number | undefined {
  const [whole = '', fraction = '', ...more] = figures.split(mark);
  // Nobody groups thousands before an exponent.
  if (exponent && /\D/.test(whole)) return undefined;
  if (more.length > 0 || !/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || GROUPED.test(whole))) return undefined;
  return Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`) + 0;
}

/** Undefined for what is no number under either mark. */
export function readNumber(cell: Cell): Readings | undefined {
  if (typeof cell === 'number') return { '.': cell, ',': cell, unit: '' };
  if (cell === '' || cell.length > 60) return undefined;
  // Most cells are as plain as this, and an import has millions of them.
  if (PLAIN.test(cell)) return { '.': Number(cell), ',': cell.includes('.') ? undefined : Number(cell), unit: '' };
  const parts = PARTS.exec(cell.normalize('NFKC').replaceAll('’', "'").replace('−', '-'))?.groups;
  if (!parts) return undefined;
  const { before = '', sign = '', between = '', figures = '', exponent = '', after = '' } = parts;
  const [point, comma] = [readWith('.', figures, sign, exponent), readWith(',', figures, sign, exponent)];
  return point === undefined && comma === undefined
    ? undefined
    : { '.': point, ',': comma, unit: (before + between + after).trim() };
}

/** The decimal mark that this cell proves, if it can be read in only one way. */
export function markShownBy(readings: Readings): Mark | undefined {
  if (readings['.'] === undefined) return ',';
  return readings[','] === undefined ? '.' : undefined;
}

/** As a whole number of units of the last decimal, if it has no more decimals than that. */
export function scale(value: number, decimals: number): number | undefined {
  const scaled = Number((value * 10 ** decimals).toPrecision(15));
  return Number.isInteger(scaled) ? scaled : undefined;
}
