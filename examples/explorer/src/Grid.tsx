// Draws the table. Only the rows and columns in view exist, and those of the cell that has the focus.
import { useVirtualizer, type Virtualizer } from '@tanstack/react-virtual'
import { distinct, distinctBy, filter, map, pipe, range, sorted, toArray } from 'pipefold'
import { type KeyboardEvent, useLayoutEffect, useRef, useState } from 'react'
import { placeAfter, within } from './keys'
import { type Box, columnIn, LABELS, type Place, type Sheet } from './sheet'
import type { Change } from './view'

const ROW_HEIGHT = 30
const COLUMN_WIDTH = 112

const isSame = (a: Place, b: Place): boolean => a.row === b.row && a.column === b.column

/** The indexes in view, and those in `also`. */
const drawn = (axis: Virtualizer<HTMLDivElement, Element>, also: number[]): number[] =>
  pipe(
    [...axis.getVirtualItems().map(({ index }) => index), ...also],
    distinct(),
    sorted(),
    toArray(),
  )

/** The scroll position nearest to `now` at which an item is in a view of size `room`. */
const showing = (now: number, index: number, size: number, room: number): number =>
  Math.min(Math.max(now, (index + 1) * size - room), index * size)

interface CellProps {
  box: Box
  isTabStop: boolean
  onFocus(): void
  onClick(): void
}

function GridCell({ box, isTabStop, onFocus, onClick }: CellProps) {
  const { kind, row, column, rowSpan = 1, colSpan = 1, depth = 0, direction } = box
  const Tag = kind === 'number' ? 'td' : 'th'
  // The focus goes to a cell's button, or to the cell if it has none.
  const focusable = { 'data-place': [row, column], tabIndex: isTabStop ? 0 : -1, onFocus }
  return (
    <Tag
      role={kind === 'number' ? 'gridcell' : kind === 'label' ? 'rowheader' : 'columnheader'}
      className={box.isTotal ? `${kind} total` : kind}
      aria-colindex={column + 2}
      aria-sort={direction && `${direction}ending`}
      rowSpan={box.rowSpan}
      colSpan={box.colSpan}
      style={{
        height: rowSpan * ROW_HEIGHT,
        ...(column === LABELS
          ? { textIndent: `${depth * 1.2}em` }
          : { marginLeft: column * COLUMN_WIDTH, width: colSpan * COLUMN_WIDTH }),
      }}
      {...(!box.action && focusable)}
    >
      {box.action ? (
        <button aria-expanded={box.isOpen} onClick={onClick} {...focusable}>
          {box.text}
        </button>
      ) : (
        <span>{box.text}</span>
      )}
    </Tag>
  )
}

export function Grid({ sheet, change }: { sheet: Sheet; change: Change }) {
  const { first, last, boxAt } = sheet
  const scroller = useRef<HTMLDivElement>(null)
  const shared = { getScrollElement: () => scroller.current, overscan: 2 }
  const down = useVirtualizer({ ...shared, count: last.row, estimateSize: () => ROW_HEIGHT })
  const across = useVirtualizer({
    ...shared,
    count: last.column + 1,
    estimateSize: () => COLUMN_WIDTH,
    horizontal: true,
  })

  /** The size of the part that scrolls, beside the labels and between the header and the totals. */
  const roomIn = (element: HTMLElement) => ({
    width: element.clientWidth - (element.querySelector('.corner')?.clientWidth ?? 0),
    height: element.clientHeight - (1 - first.row) * ROW_HEIGHT,
  })
  /** The header, the labels and the totals are always in view, so only a move to them scrolls to that edge. */
  function reveal(to: Place, from = to): void {
    const element = scroller.current
    if (!element) return
    const { width, height } = roomIn(element)
    if (to.column !== LABELS || to.column !== from.column)
      element.scrollLeft = showing(element.scrollLeft, to.column, COLUMN_WIDTH, width)
    if ((to.row >= 0 && to.row < last.row) || to.row !== from.row)
      element.scrollTop = showing(element.scrollTop, to.row, ROW_HEIGHT, height)
  }

  // The grid is one stop for Tab. Within a wide header, `active` remembers the column that it came from.
  const [chosen, setActive] = useState<Place>({ row: 0, column: 0 })
  const active = within(sheet, chosen)
  const activeBox = boxAt(active)
  const hasFocus = useRef(false)
  const tabStop = () => scroller.current?.querySelector<HTMLElement>('[tabindex="0"]')
  // A key has moved the tab stop, or a new view has removed the element that had the focus.
  useLayoutEffect(() => {
    if (hasFocus.current) tabStop()?.focus({ preventScroll: true })
  })
  // The page may have to scroll too.
  useLayoutEffect(() => {
    if (tabStop()?.matches(':focus-visible')) tabStop()?.scrollIntoView({ block: 'nearest' })
  }, [chosen])

  // With other measures or filters, the same column stays at the left edge. The position is noted
  // beforehand, because the browser cuts it short as soon as the table is narrower.
  const scrolledTo = useRef(0)
  const lastSheet = useRef(sheet)
  useLayoutEffect(() => {
    const before = lastSheet.current
    lastSheet.current = sheet
    if (before.table === sheet.table || !scroller.current || !scrolledTo.current) return
    const column = columnIn(sheet, before, Math.round(scrolledTo.current / COLUMN_WIDTH))
    scroller.current.scrollLeft = scrolledTo.current = column * COLUMN_WIDTH
    if (chosen.column > 0) setActive({ ...chosen, column: columnIn(sheet, before, chosen.column) })
  }, [sheet])

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const rowsInView = Math.max(Math.floor(roomIn(event.currentTarget).height / ROW_HEIGHT), 1)
    const next = placeAfter(event, active, sheet, rowsInView)
    if (!next) return
    event.preventDefault()
    hasFocus.current = true
    setActive(next)
    reveal(next, active)
  }
  function onCellFocus(box: Box): void {
    if (!isSame(box, activeBox)) setActive({ row: box.row, column: box.column })
    // Tab has come back to a cell that may be out of view.
    else if (!hasFocus.current && tabStop()?.matches(':focus-visible')) reveal(active)
  }
  function onCellClick(box: Box): void {
    // A wide header that closes would otherwise end up out of view.
    if (box.kind === 'group' && box.isOpen) {
      const start = { row: box.row, column: box.column }
      setActive(start)
      reveal(start)
    }
    if (box.action) change(box.action)
  }

  const columns = drawn(across, [LABELS, active.column])
  const rowAt = (row: number) => (
    <tr
      key={row === last.row ? 'totals' : row}
      role="row"
      aria-rowindex={row - first.row + 1}
      style={{ top: row === last.row ? 0 : (row < 0 ? row - first.row : row) * ROW_HEIGHT }}
    >
      {pipe(
        columns,
        map((column) => boxAt({ row, column })),
        filter((box) => box.row === row),
        distinctBy('column'),
        map((box) => (
          <GridCell
            key={box.column}
            box={box}
            isTabStop={isSame(box, activeBox)}
            onFocus={() => onCellFocus(box)}
            onClick={() => onCellClick(box)}
          />
        )),
        toArray(),
      )}
    </tr>
  )
  return (
    <div
      ref={scroller}
      className="grid"
      // Firefox would make whatever scrolls a second stop for Tab.
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => (scrolledTo.current = currentTarget.scrollLeft)}
      onFocus={() => (hasFocus.current = true)}
      onBlur={() => (hasFocus.current = false)}
    >
      <table
        role="grid"
        aria-label="Pivot table"
        aria-readonly
        aria-rowcount={last.row - first.row + 1}
        aria-colcount={last.column - first.column + 1}
        style={{ width: `calc(var(--label-width) + ${(last.column + 1) * COLUMN_WIDTH}px)` }}
      >
        <thead style={{ height: -first.row * ROW_HEIGHT }}>
          {Array.from(range(first.row, 0), rowAt)}
        </thead>
        <tbody style={{ height: last.row * ROW_HEIGHT }}>
          {drawn(down, [active.row])
            .filter((row) => row >= 0 && row < last.row)
            .map(rowAt)}
        </tbody>
        <tfoot style={{ height: ROW_HEIGHT }}>{rowAt(last.row)}</tfoot>
      </table>
    </div>
  )
}
