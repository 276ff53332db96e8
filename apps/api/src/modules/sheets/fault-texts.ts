import { defineMessages } from '../../platform/messages.ts';

const en = {
  EMPTY_FILE: 'The file is empty.',
  NO_ROWS: 'The file has a header but no rows below it.',
  NOT_A_SHEET: 'This is neither a CSV file nor an xlsx workbook. Save it as one of those, without a password.',
  DAMAGED_WORKBOOK: 'The workbook is damaged or incomplete. Save it again.',
  WORKBOOK_TOO_LARGE: 'The workbook unpacks to more than {{limit}} MB. Save it as CSV, or split it.',
  TOO_MANY_ROWS: 'A file can have at most {{limit}} rows.',
  PRODUCT_TOO_LONG: 'A product can have at most {{rows}} rows, of {{megabytes}} MB in all.',
  ROW_TOO_LARGE: 'This row has more than 5 MB or 1,000 columns. Look for a quotation mark that is never closed.',
  UNCLOSED_QUOTE: 'A quotation mark opens in this row and is never closed.',
  AMBIGUOUS_ENCODING:
    'This could read "{{first}}" ({{firstEncoding}}) or "{{second}}" ({{secondEncoding}}). Choose the encoding, or save the file as UTF-8.',
  BROKEN_TEXT: '"{{value}}" has a character that is not valid in the encoding of the rest of the file. Type it again.',
  OTHER_SHEET: 'The sheet "{{name}}" was not imported. Save it as a file of its own.',
  MISSING_COLUMN: 'No column was recognised as {{field}}. Say which one it is, or rename its header.',
  REPEATED_COLUMN: 'Two columns have this header. The first was used.',
  EXTRA_CELLS:
    'This row has more cells than the header: "{{last}}" and "{{extra}}" could be one value or two. Put values that contain the separator in quotation marks.',
  TOTALS_ROW: 'This looks like a row of totals, and was left out.',
  REQUIRED: '{{field}} is missing.',
  NOT_A_NUMBER: '"{{value}}" is not a number.',
  AMBIGUOUS_NUMBER:
    '"{{value}}" could be {{first}} or {{second}}. Choose the decimal separator, or write it without a thousands separator.',
  TOO_MANY_DECIMALS: '"{{value}}" can have at most {{limit}} decimals.',
  OUT_OF_RANGE: '"{{value}}" must be between 0 and {{limit}}.',
  NO_QUANTITIES:
    'The file tracks stock but has no quantities, so new products sell without limit. Import a sheet of "SKU" and "Stock" to set them.',
  NEGATIVE_STOCK: 'The stock of {{value}} was imported as 0.',
  WEIGHT_UNIT_UNKNOWN:
    '"{{value}}" could be grams or kilograms, so weights without a unit were left out. Choose the unit, or add it to the header, as in "Weight (kg)".',
  NOT_YES_OR_NO: '"{{value}}" is neither yes nor no.',
  NOT_A_DATE: '"{{value}}" is not a date written as year-month-day, like 2026-03-14.',
  ROUNDED_CODE: '"{{value}}" is a code that a spreadsheet has rounded. Format the column as text and enter it again.',
  INVALID_VALUE: '{{field}}: {{reason}}',
  REPEATED: 'This repeats row {{row}}.',
  WHICH_VARIANT: 'This product has several variants. Name one by its SKU or its options.',
  UNSUPPORTED_TYPE: '"{{name}}" was not imported: this shop has no {{type}} products.',
  PARENT_MISSING: 'The parent "{{value}}" of this variation is not in the file.',
  NO_VARIANTS: 'This product has no variant with a price.',
  VARIATION_DISABLED: 'This variation is switched off, and was left out.',
  STOCK_SPLIT: 'A stock of {{stock}} was shared by {{count}} variants, and was split evenly between them.',
  PICTURE_FAILED: 'The picture {{url}} was not imported. {{reason}}',
  ACCOUNT_EXISTS: 'An account with this email address exists, and was left as it is.',
  HASH_UNKNOWN: 'The password hash is not Argon2, bcrypt or phpass. This customer can sign in after a password reset.',
  ADDRESS_LEFT_OUT: 'The account was imported without its address. {{field}}: {{reason}}',
  CUSTOMERS_FORBIDDEN: 'This is a file of customers, which only an administrator may import.',
  INTERRUPTED: 'The import was interrupted. What was imported is whole; run it again to finish.',
};

export type FaultCode = keyof typeof en;

export const faultTexts = defineMessages<FaultCode>({
  en,
  de: {
    EMPTY_FILE: 'Die Datei ist leer.',
    NO_ROWS: 'Die Datei hat eine Kopfzeile, aber keine Zeilen darunter.',
    NOT_A_SHEET:
      'Dies ist weder eine CSV-Datei noch eine xlsx-Arbeitsmappe. Speichern Sie sie in einem dieser Formate, ohne Passwort.',
    DAMAGED_WORKBOOK: 'Die Arbeitsmappe ist beschädigt oder unvollständig. Speichern Sie sie erneut.',
    WORKBOOK_TOO_LARGE:
      'Die Arbeitsmappe ist entpackt größer als {{limit}} MB. Speichern Sie sie als CSV oder teilen Sie sie auf.',
    TOO_MANY_ROWS: 'Eine Datei darf höchstens {{limit}} Zeilen haben.',
    PRODUCT_TOO_LONG: 'Ein Produkt darf höchstens {{rows}} Zeilen mit zusammen {{megabytes}} MB haben.',
    ROW_TOO_LARGE:
      'Diese Zeile hat mehr als 5 MB oder 1.000 Spalten. Suchen Sie nach einem nicht geschlossenen Anführungszeichen.',
    UNCLOSED_QUOTE: 'In dieser Zeile beginnt ein Anführungszeichen, das nie geschlossen wird.',
    AMBIGUOUS_ENCODING:
      'Dies könnte „{{first}}“ ({{firstEncoding}}) oder „{{second}}“ ({{secondEncoding}}) heißen. Wählen Sie die Zeichenkodierung oder speichern Sie die Datei als UTF-8.',
    BROKEN_TEXT:
      '„{{value}}“ enthält ein Zeichen, das in der Kodierung der übrigen Datei ungültig ist. Geben Sie es neu ein.',
    OTHER_SHEET: 'Das Blatt „{{name}}“ wurde nicht importiert. Speichern Sie es als eigene Datei.',
    MISSING_COLUMN: 'Keine Spalte wurde als {{field}} erkannt. Ordnen Sie sie zu oder benennen Sie die Überschrift um.',
    REPEATED_COLUMN: 'Zwei Spalten haben diese Überschrift. Die erste wurde verwendet.',
    EXTRA_CELLS:
      'Diese Zeile hat mehr Zellen als die Kopfzeile: „{{last}}“ und „{{extra}}“ könnten ein Wert oder zwei sein. Setzen Sie Werte, die das Trennzeichen enthalten, in Anführungszeichen.',
    TOTALS_ROW: 'Dies sieht nach einer Summenzeile aus und wurde ausgelassen.',
    REQUIRED: '{{field}} fehlt.',
    NOT_A_NUMBER: '„{{value}}“ ist keine Zahl.',
    AMBIGUOUS_NUMBER:
      '„{{value}}“ könnte {{first}} oder {{second}} sein. Wählen Sie das Dezimaltrennzeichen oder schreiben Sie die Zahl ohne Tausendertrennzeichen.',
    TOO_MANY_DECIMALS: '„{{value}}“ darf höchstens {{limit}} Nachkommastellen haben.',
    OUT_OF_RANGE: '„{{value}}“ muss zwischen 0 und {{limit}} liegen.',
    NO_QUANTITIES:
      'Die Datei führt Bestände, nennt aber keine Mengen, daher werden neue Produkte unbegrenzt verkauft. Importieren Sie eine Tabelle mit „SKU“ und „Bestand“, um sie festzulegen.',
    NEGATIVE_STOCK: 'Der Bestand von {{value}} wurde als 0 importiert.',
    WEIGHT_UNIT_UNKNOWN:
      '„{{value}}“ könnte Gramm oder Kilogramm sein, daher wurden Gewichte ohne Einheit ausgelassen. Wählen Sie die Einheit oder nennen Sie sie in der Überschrift, etwa „Gewicht (kg)“.',
    NOT_YES_OR_NO: '„{{value}}“ ist weder ja noch nein.',
    NOT_A_DATE: '„{{value}}“ ist kein Datum der Form Jahr-Monat-Tag, etwa 2026-03-14.',
    ROUNDED_CODE:
      '„{{value}}“ ist ein Code, den eine Tabellenkalkulation gerundet hat. Formatieren Sie die Spalte als Text und geben Sie ihn neu ein.',
    INVALID_VALUE: '{{field}}: {{reason}}',
    REPEATED: 'Dies wiederholt Zeile {{row}}.',
    WHICH_VARIANT: 'Dieses Produkt hat mehrere Varianten. Nennen Sie eine über ihre Artikelnummer oder ihre Optionen.',
    UNSUPPORTED_TYPE: '„{{name}}“ wurde nicht importiert: Dieser Shop kennt keine Produkte vom Typ {{type}}.',
    PARENT_MISSING: 'Das übergeordnete Produkt „{{value}}“ dieser Variante fehlt in der Datei.',
    NO_VARIANTS: 'Dieses Produkt hat keine Variante mit Preis.',
    VARIATION_DISABLED: 'Diese Variante ist deaktiviert und wurde ausgelassen.',
    STOCK_SPLIT: 'Einen Bestand von {{stock}} teilten sich {{count}} Varianten; er wurde gleichmäßig aufgeteilt.',
    PICTURE_FAILED: 'Das Bild {{url}} wurde nicht importiert. {{reason}}',
    ACCOUNT_EXISTS: 'Ein Konto mit dieser E-Mail-Adresse besteht bereits und blieb unverändert.',
    HASH_UNKNOWN:
      'Der Passwort-Hash ist weder Argon2 noch bcrypt oder phpass. Die Anmeldung ist nach dem Zurücksetzen des Passworts möglich.',
    ADDRESS_LEFT_OUT: 'Das Konto wurde ohne Adresse importiert. {{field}}: {{reason}}',
    CUSTOMERS_FORBIDDEN: 'Dies ist eine Kundendatei, die nur ein Administrator importieren darf.',
    INTERRUPTED:
      'Der Import wurde unterbrochen. Das bereits Importierte ist vollständig; starten Sie ihn erneut, um ihn abzuschließen.',
  },
});
