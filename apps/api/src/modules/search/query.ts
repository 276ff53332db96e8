import { canBeMisspelt, exactWord, isUnspaced, joined, pairsOf, toTerms } from './words.ts';

const MAX_TERMS = 12;
const MAX_RUNS = 8;
const MAX_PAIRS = 24;
/** No indexed word holds punctuation. */
const NOTHING = "'-'";

/** A shopper's text as PostgreSQL `tsquery`s. */
export interface Search {
  /** Every term, finished or not. */
  match: string;
  /** The text as a product's whole name or SKU. */
  exact: string;
  /** Every term as a whole word. */
  whole: string;
  /** At least one term. */
  some: string;
  /** The terms, if each is one word without digits. */
  plainWords?: string[];
}

/** Other words to try in place of a term, by its joined form. Words with a space between them must all be there. */
export type Corrections = Map<string, string[]>;

const all = (queries: string[]) => `(${queries.join(' & ')})`;
const any = (queries: string[]) => `(${queries.join(' | ')})`;

function runQuery(run: string, ending: string): string {
  if (!isUnspaced(run)) return run + ending;
  const pairs = pairsOf(run);
  return pairs.length === 1 ? `${run}:*` : all(pairs.slice(0, -1).slice(0, MAX_PAIRS));
}

export function singularOf(word: string): string {
  return /[a-z]{2}[a-rt-z]s$/.test(word) ? word.slice(0, -1) : word;
}

export function termsOf(text: string): string[][] {
  return toTerms(text).slice(0, MAX_TERMS);
}

/** With the ending `:*`, the term may be the beginning of a word. */
export function termQuery(runs: string[], ending: ':*' | ''): string {
  const forms = [all(runs.map((run, at) => runQuery(run, at === runs.length - 1 ? ending : '')).slice(0, MAX_RUNS))];
  if (runs.some(isUnspaced)) return any(forms);
  const word = joined(runs);
  if (runs.length > 1) forms.push(word + ending);
  if (singularOf(word) !== word) forms.push(singularOf(word));
  return any(forms);
}

export function parseSearch(text: string, corrections: Corrections = new Map()): Search {
  const terms = termsOf(text);
  if (terms.length === 0) return { match: NOTHING, exact: NOTHING, whole: NOTHING, some: NOTHING };
  const queries = (ending: ':*' | '') =>
    terms.map((runs) => {
      const others = corrections.get(joined(runs)) ?? [];
      return any([termQuery(runs, ending), ...others.map((words) => all(words.split(' ')))]);
    });
  const unfinished = queries(':*');
  const isPlain = terms.every(([run = '', ...more]) => more.length === 0 && canBeMisspelt(run));
  return {
    plainWords: isPlain ? terms.flat() : undefined,
    match: all(unfinished),
    exact: exactWord(text),
    whole: all(queries('')),
    some: any(unfinished),
  };
}
