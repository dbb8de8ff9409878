// The keys of the ARIA grid pattern.
import type { KeyboardEvent } from 'react'
import type { Place, Sheet } from './sheet'

export const within = ({ first, last }: Sheet, { row, column }: Place): Place => ({
  row: Math.min(Math.max(row, first.row), last.row),
  column: Math.min(Math.max(column, first.column), last.column),
})

/** Where a key leads, or `undefined` if it is left to the browser, as Alt+Left is. */
export function placeAfter(
  event: KeyboardEvent,
  from: Place,
  sheet: Sheet,
  rowsInView: number,
): Place | undefined {
  if (event.altKey || event.metaKey || event.shiftKey) return undefined
  const { first, last } = sheet
  const { row, column, rowSpan = 1, colSpan = 1 } = sheet.boxAt(from)
  const moves: Record<string, Partial<Place> | undefined> = event.ctrlKey
    ? { Home: first, End: last }
    : {
        ArrowUp: { row: row - 1 },
        ArrowDown: { row: row + rowSpan },
        ArrowLeft: { column: column - 1 },
        ArrowRight: { column: column + colSpan },
        Home: { column: first.column },
        End: { column: last.column },
        // It stops at the first row of numbers, unless it starts in the header.
        PageUp: { row: Math.max(row - rowsInView, Math.min(row, 0)) },
        PageDown: { row: Math.max(row, -1) + rowsInView },
      }
  const move = moves[event.key]
  return move && within(sheet, { ...from, ...move })
}
