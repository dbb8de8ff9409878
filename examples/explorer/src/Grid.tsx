// The pivot as a table. Only the rows and columns in view are drawn, and empty cells stand in for the rest.
import { useTable } from '@tanstack/react-table'
import { useVirtualizer } from '@tanstack/react-virtual'
import type { PivotTable } from 'pipefold'
import { type KeyboardEvent, type ReactNode, useMemo, useRef } from 'react'
import { definitionsOf, features, type Meta } from './columns'
import { ADDITIVE, type Cell, type Line, numberAt, openRows, sortedRows } from './queries'
import { type Change, FIELDS, toggled, type View } from './view'

const ROW_HEIGHT = 30
const COLUMN_WIDTH = 112
const NUMBER = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 })
const PERCENT = new Intl.NumberFormat('en-US', { style: 'percent', minimumFractionDigits: 1 })
const MOVES: Record<string, number[] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

/** The arrow keys go from number to number, so that Tab need not stop at each. */
function moveFocus(event: KeyboardEvent): void {
  const move = MOVES[event.key]
  const place = event.target instanceof HTMLElement && event.target.dataset.place
  if (!move || !place) return
  event.preventDefault()
  const next = place.split(',').map((number, axis) => +number + move[axis])
  const button = event.currentTarget.querySelector<HTMLElement>(`[data-place="${next}"]`)
  button?.focus({ preventScroll: true })
  button?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
}

function Toggle({
  isOpen,
  onClick,
  children,
}: {
  isOpen: boolean
  onClick(): void
  children: ReactNode
}) {
  return (
    <button aria-expanded={isOpen} onClick={onClick}>
      {children}
    </button>
  )
}

function HeaderCell({
  meta,
  span,
  view,
  change,
}: {
  meta: Meta
  span: number
  view: View
  change: Change
}) {
  const { label, measure, canOpen } = meta
  const id = meta.column?.id ?? ''
  const { sort, closedColumns } = view
  if (!measure) {
    const toggle = () => change({ closedColumns: toggled(closedColumns, id) })
    return (
      <th scope="colgroup" colSpan={span} className="group">
        {canOpen ? (
          <Toggle isOpen={!closedColumns.includes(id)} onClick={toggle}>
            {label}
          </Toggle>
        ) : (
          <span>{label}</span>
        )}
      </th>
    )
  }
  const direction = sort?.column === id && sort.measure === measure ? sort.direction : undefined
  const next = direction === 'asc' ? undefined : direction ? 'asc' : 'desc'
  return (
    <th scope="col" aria-sort={direction && `${direction}ending`}>
      <button onClick={() => change({ sort: next && { column: id, measure, direction: next } })}>
        {label}
      </button>
    </th>
  )
}

export function Grid({
  pivot,
  view,
  change,
}: {
  pivot: PivotTable<Cell>
  view: View
  change: Change
}) {
  const { show, sort, closedRows, closedColumns } = view
  const data = useMemo(() => sortedRows(pivot, show, sort), [pivot, show, JSON.stringify(sort)])
  const columns = useMemo(() => definitionsOf(pivot.columns, view), [pivot, closedColumns.join()])
  const expanded = useMemo(() => openRows(data, closedRows), [data, closedRows])
  const table = useTable({
    features,
    data,
    columns,
    state: { expanded },
    autoResetExpanded: false,
    getSubRows: (row) => row.children,
    getRowId: (row) => row.id,
  })
  const { rows } = table.getRowModel()
  const leaves = table.getAllLeafColumns()
  const headerGroups = table.getHeaderGroups()

  const scroller = useRef<HTMLDivElement>(null)
  const shared = { getScrollElement: () => scroller.current, overscan: 2 }
  const down = useVirtualizer({ ...shared, count: rows.length, estimateSize: () => ROW_HEIGHT })
  const across = useVirtualizer({
    ...shared,
    count: leaves.length,
    estimateSize: () => COLUMN_WIDTH,
    horizontal: true,
  })
  const [shownRows, shownColumns] = [down, across].map((axis) =>
    axis.getVirtualItems().map(({ index }) => index),
  )
  const [top = 0, left = 0] = [shownRows[0], shownColumns[0]]
  const right = left + shownColumns.length

  const cellsOf = (line: Line, rowId: string, at: number) =>
    shownColumns.map((index) => {
      const { column, measure = view.measures[0], isTotal } = leaves[index].columnDef.meta ?? {}
      const number = numberAt(pivot, show, line, column, measure)
      const format = show !== 'values' && ADDITIVE.includes(measure) ? PERCENT : NUMBER
      const isFirstInView =
        at === (down.range?.startIndex ?? 0) && index === across.range?.startIndex
      return (
        <td
          key={leaves[index].id}
          className={isTotal ? 'total' : undefined}
          aria-colindex={index + 2}
        >
          <button
            data-place={[at, index]}
            tabIndex={isFirstInView ? 0 : -1}
            onClick={() => change({ cell: { row: rowId, column: column?.id ?? '' } })}
          >
            {number === undefined ? '–' : format.format(number)}
          </button>
        </td>
      )
    })

  return (
    <div
      ref={scroller}
      className="grid"
      style={{ scrollPaddingTop: headerGroups.length * ROW_HEIGHT }}
      onKeyDown={moveFocus}
    >
      <table
        aria-label="Pivot table"
        aria-rowcount={headerGroups.length + rows.length + 1}
        aria-colcount={leaves.length + 1}
        style={{ width: `calc(var(--label-width) + ${leaves.length * COLUMN_WIDTH}px)` }}
      >
        <colgroup>
          <col style={{ width: 'var(--label-width)' }} />
          <col style={{ width: left * COLUMN_WIDTH }} />
          {shownColumns.map((index) => (
            <col key={index} style={{ width: COLUMN_WIDTH }} />
          ))}
          <col />
        </colgroup>
        <thead>
          {headerGroups.map(({ id, headers }, depth) => {
            let end = 0
            return (
              <tr key={id}>
                <th className="label">
                  {depth === headerGroups.length - 1 &&
                    view.rows.map(({ key }) => FIELDS[key]).join(' › ')}
                </th>
                <td aria-hidden />
                {headers.map(({ column, colSpan }) => {
                  end += colSpan
                  const span = Math.min(end, right) - Math.max(end - colSpan, left)
                  const { meta } = column.columnDef
                  return (
                    span > 0 &&
                    meta && (
                      <HeaderCell
                        key={column.id}
                        meta={meta}
                        span={span}
                        view={view}
                        change={change}
                      />
                    )
                  )
                })}
                <td aria-hidden />
              </tr>
            )
          })}
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: top * ROW_HEIGHT }} />
          {shownRows.map((at) => {
            const row = rows[at]
            const label = String(row.original.key)
            const toggle = () => change({ closedRows: toggled(closedRows, row.id) })
            return (
              <tr
                key={row.id}
                className={row.getCanExpand() ? 'total' : undefined}
                aria-rowindex={headerGroups.length + at + 1}
              >
                <th scope="row" className="label" style={{ textIndent: `${row.depth * 1.2}em` }}>
                  {row.getCanExpand() ? (
                    <Toggle isOpen={row.getIsExpanded()} onClick={toggle}>
                      {label}
                    </Toggle>
                  ) : (
                    label
                  )}
                </th>
                <td aria-hidden />
                {cellsOf(row.original, row.id, at)}
                <td aria-hidden />
              </tr>
            )
          })}
          <tr aria-hidden style={{ height: (rows.length - top - shownRows.length) * ROW_HEIGHT }} />
        </tbody>
        <tfoot>
          <tr className="total">
            <th scope="row" className="label">
              Total
            </th>
            <td aria-hidden />
            {cellsOf(pivot.totals, '', rows.length)}
            <td aria-hidden />
          </tr>
        </tfoot>
      </table>
    </div>
  )
}
