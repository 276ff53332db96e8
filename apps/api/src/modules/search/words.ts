// Text is folded and split here, not in PostgreSQL, whose idea of a letter depends on the database's locale.

const MAX_WORD_LENGTH = 60;
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}`;
const LETTER = String.raw`[\p{L}\p{M}]`;
/** A run of a script written without spaces, of other letters, or of digits. */
const RUNS = new RegExp(String.raw`[${LETTER}&&[${UNSPACED}]]+|[${LETTER}--[${UNSPACED}]]+|\p{N}+`, 'gv');
const IS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'v');
/** Accents, Hebrew and Arabic vowel points, and what is invisible. In other scripts a mark is part of the letter. */
const IGNORED = /[\u0300-\u036f]|[\u0591-\u05bd\u05c1\u05c2]|[\u064b-\u065f]|[\u0640\u02bc]|\p{DI}/gu;
/** Normalising sorts the marks on a letter, in quadratic time. No writing has more than thirty. */
const ENDLESS_MARKS = /([\p{M}\uff9e\uff9f]{30})[\p{M}\uff9e\uff9f]+/gu;
const SPELT_OUT: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};

/** Without case, accents or differences of width. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .replace(/[™®℠]/g, ' ')
    .replace(ENDLESS_MARKS, '$1')
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(/[ßæœøłđðþħıς]/g, (letter) => SPELT_OUT[letter] ?? letter)
    .normalize('NFC');
}

export function isUnspaced(run: string): boolean {
  return IS_UNSPACED.test(run);
}

function clip(word: string): string {
  return word.length > MAX_WORD_LENGTH ? [...word].slice(0, MAX_WORD_LENGTH).join('') : word;
}

const PLAIN_WORD = /^[a-z]{1,60}$/;

const runsOf = (term: string) => (term.match(RUNS) ?? []).map((run) => (isUnspaced(run) ? run : clip(run)));

/** What stands between spaces, each as its runs: "Blue T-shirt" gives `[['blue'], ['t', 'shirt']]`. */
export function toTerms(text: string): string[][] {
  const terms = fold(text).split(/\s+/);
  return terms.map((term) => (PLAIN_WORD.test(term) ? [term] : runsOf(term))).filter((runs) => runs.length > 0);
}

/** A term without its punctuation, so that "tshirt" and "t-shirt" find each other. */
export function joined(runs: string[]): string {
  return clip(runs.join(''));
}

/** Each character with the one after it, and the last alone. Any stretch of the run can be found from these. */
export function pairsOf(run: string): string[] {
  const characters = [...run];
  return characters.map((character, at) => character + (characters[at + 1] ?? ''));
}

/** Adds the words under which a text is found. They hold only letters, marks and digits, and so need no escaping. */
export function wordsOf(text: string, words: Set<string> = new Set()): Set<string> {
  for (const term of fold(text).split(/\s+/)) {
    // Most words are only letters, and an import has millions of them.
    if (PLAIN_WORD.test(term)) {
      words.add(term);
      continue;
    }
    const runs = runsOf(term);
    for (const run of runs) for (const word of isUnspaced(run) ? pairsOf(run) : [run]) words.add(word);
    if (runs.length > 1 && !runs.some(isUnspaced)) words.add(joined(runs));
  }
  return words;
}

/** A wrong digit is another product, not a typo. */
export function canBeMisspelt(word: string): boolean {
  return word.length >= 3 && word.length <= 30 && !/\p{N}/u.test(word) && !isUnspaced(word);
}

/** Stands for a whole name or SKU, which outranks those that merely contain it. */
export function exactWord(text: string): string {
  return `=${joined(toTerms(text).flat())}`;
}

/** Stands for a word as part of a name or SKU. */
export function titleWord(word: string): string {
  return `==${word}`;
}
