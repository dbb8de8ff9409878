import Papa from 'papaparse'

/** Text such as `=1+1` gets an apostrophe, so that a spreadsheet does not run it. A number gets none. */
export function downloadCsv(name: string, lines: unknown[][]): void {
  // The pattern that `true` stands for misses text with a line break.
  const csv = Papa.unparse(lines, { escapeFormulae: /^[=+\-@\t\r]/ })
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  // Some browsers read the file only after the visitor has chosen where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
