// Blocks of cells on their way from and to a spreadsheet.

import { expect, test } from 'vitest';

import { asHtml, asPlainText, readBlock } from './clipboard';

test("Excel's text is read, with its quotes and its closing line break", () => {
  expect(readBlock('a\t\t"two\r\nlines"\r\n1/2" pipe\t"Soft" seal\t"Go"\r\n')).toEqual([
    ['a', '', 'two\nlines'],
    ['1/2" pipe', '"Soft" seal', '"Go"'],
  ]);
});

test('what is copied comes back the same', () => {
  const block = [
    ['=1+1', '-5 V', "'quoted", ''],
    ['tab\there', '"Go"', 'say "a"\nthen', '@home'],
  ];
  expect(readBlock(asPlainText(block))).toEqual(block);
});

test('a spreadsheet gets no formula, no markup and no date', () => {
  expect(asPlainText([['=A1', '+5', '7']])).toBe("'=A1\t'+5\t7");
  expect(asHtml([['<b>']])).toContain('&#60;b&#62;');
  expect(asHtml([['7']])).toContain('<td>7</td>');
  for (const text of ['1-2', '007']) expect(asHtml([[text]])).toContain('mso-number-format');
});
