import { canBeMisspelt, exactWord, fold, titleWord, wordsOf } from './words.ts';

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
  const titleWords = [...words].slice(0, MAX_WORDS);
  // Only `commonWordSource` looks these up in the index, and never one with a digit.
  const marked = [...exactWords.filter((word) => !/\d/.test(word)), ...titleWords.filter(canBeMisspelt).map(titleWord)];
  return {
    sortName: [...fold(name)].slice(0, SORTED_CHARACTERS).join(''),
    nameWords: [...exactWords, ...titleWords].join(' '),
    words: [...marked.slice(0, MAX_WORDS / 2), ...wordsOf(details, words)].slice(0, MAX_WORDS).join(' '),
  };
}
