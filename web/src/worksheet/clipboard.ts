// Blocks of cells in the two forms in which spreadsheets exchange them.

/** A spreadsheet would take such a text for a formula. */
const FORMULA = /^[=+\-@]/;

export function readBlock(text: string): string[][] {
  const rows: string[][] = [[]];
  // Excel quotes a cell only if it has a line break or a tab, so a quote elsewhere is part of the text.
  const cell = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/y;
  const source = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  for (let match; (match = cell.exec(source));) {
    const [, quoted, plain, end] = match;
    const content =
      quoted === undefined ? plain! : /[\t\n"]/.test(quoted) ? quoted.replaceAll('""', '"') : `"${quoted}"`;
    rows.at(-1)!.push(content.startsWith("'") && FORMULA.test(content.slice(1)) ? content.slice(1) : content);
    if (end === '\n') rows.push([]);
    if (!end) break;
  }
  return rows;
}

export function asPlainText(block: string[][]): string {
  const cell = (given: string) => {
    const text = FORMULA.test(given) ? `'${given}` : given;
    return /[\t\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return block.map((row) => row.map(cell).join('\t')).join('\r\n');
}

/** In this form a text can be marked as one, so that “1-2” does not become a date. */
export function asHtml(block: string[][]): string {
  const cell = (text: string) => {
    const escaped = text
      .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      .replaceAll('\n', '<br style="mso-data-placement:same-cell">');
    return /^(0|[1-9]\d*)?$/.test(text)
      ? `<td>${escaped}</td>`
      : `<td style="mso-number-format:'\\@'" sdnum="1033;0;@">${escaped}</td>`;
  };
  return `<meta charset="utf-8"><table>${block.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('')}</table>`;
}
