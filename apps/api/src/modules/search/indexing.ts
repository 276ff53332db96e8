import { exactWord, fold, wordsOf } from './words.ts';

/** Keeps a `tsvector` under PostgreSQL's megabyte. */
const MAX_WORDS = 20_000;
const SORTED_CHARACTERS = 100;

interface Searchable {
  name: string;
  skus: string[];
  /** Plain text that is found, but ranks lower. */
  details: string;
}

interface SearchEntry {
  sortName: string;
  /** Both with spaces between the words. */
  nameWords: string;
  words: string;
}

export function toSearchEntry({ name, skus, details }: Searchable): SearchEntry {
  const titles = [name, ...skus];
  const words = wordsOf(titles.join(' '));
  const exactWords = titles.map(exactWord);
  const nameWords = exactWords.concat([...words].slice(0, MAX_WORDS));
  // Only `commonWordSource` looks one up in the index, and never one with a digit.
  const indexed = exactWords.filter((word) => !/\d/.test(word));
  return {
    sortName: [...fold(name)].slice(0, SORTED_CHARACTERS).join(''),
    nameWords: nameWords.join(' '),
    words: indexed
      .concat([...wordsOf(details, words)])
      .slice(0, MAX_WORDS)
      .join(' '),
  };
}
