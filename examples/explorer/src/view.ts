// What the visitor has chosen. It lives in the address, so reloading, Back and sharing all keep it.
import { useMemo, useSyncExternalStore } from 'react'

export const FIELDS = {
  originState: 'Origin state',
  origin: 'Origin',
  destinationState: 'Destination state',
  destination: 'Destination',
  month: 'Month',
  hour: 'Hour',
  status: 'Status',
}
export const MEASURES = {
  flights: 'Flights',
  miles: 'Miles',
  medianDelay: 'Median delay',
  meanDelay: 'Mean delay',
  destinations: 'Destinations',
}
export const SHOWS = {
  values: 'Values',
  row: '% of row',
  column: '% of column',
  total: '% of total',
}
export const UNITS = { day: 'By day', week: 'By week' }
export const DELAYS = ['15', '60', '180']
export const TOPS = [3, 5, 10, 20]
export const MOST_LEVELS = { rows: 3, columns: 2 }

export type Field = keyof typeof FIELDS
export type Measure = keyof typeof MEASURES
export type Show = keyof typeof SHOWS
export type Unit = keyof typeof UNITS
/** A `top` of 0 keeps all the headings. */
export type Level = { key: Field; top: number }
/** An empty text filters nothing out. */
export type Filters = { state: string; month: string; delay: string }
export type Sort = { column: string; measure: Measure; direction: 'asc' | 'desc' }
export type CellIds = { row: string; column: string }

/** Rows and columns are known by their ids, and the totals by an empty id. */
export interface View extends Filters {
  rows: Level[]
  columns: Level[]
  measures: Measure[]
  show: Show
  sort: Sort | undefined
  closedRows: string[]
  closedColumns: string[]
  cell: CellIds | undefined
  /** The chart's measure. Until the visitor picks one, it is the table's first. */
  chart: Measure | undefined
  unit: Unit
}

/** The values that the data has for each filter. */
export type Choices = { states: string[]; months: string[] }

export const isIn = <K extends string>(labels: Record<K, string>, name: string): name is K =>
  Object.hasOwn(labels, name)

export const namesIn = <K extends string>(labels: Record<K, string>): K[] =>
  Object.keys(labels).filter((name) => isIn(labels, name))

/** Reads a text such as `origin.5,month`. It gives `undefined` if any part is unknown. */
function levelsIn(text: string | null, most: number): Level[] | undefined {
  if (!text) return text === '' ? [] : undefined
  const parts = text.split(',').map((part) => part.split('.'))
  const levels = parts.flatMap(([key, top = 0]) =>
    isIn(FIELDS, key) && [0, ...TOPS].includes(+top) ? [{ key, top: +top }] : [],
  )
  const isValid =
    new Set(levels.map(({ key }) => key)).size === parts.length && parts.length <= most
  return isValid ? levels : undefined
}

function viewIn(search: string, { states, months }: Choices): View {
  const query = new URLSearchParams(search)
  const text = (name: string): string => query.get(name) ?? ''
  const oneOf = (name: string, values: string[]): string =>
    values.includes(text(name)) ? text(name) : ''
  const listed = namesIn(MEASURES).filter((name) => text('measures').split(',').includes(name))
  const measures: Measure[] = listed.length ? listed : ['flights', 'medianDelay']
  const sortedBy = measures.find((name) => name === text('sort'))
  const [show, chart, unit] = ['show', 'chart', 'unit'].map(text)
  return {
    rows: levelsIn(query.get('rows'), MOST_LEVELS.rows) ?? [
      { key: 'originState', top: 5 },
      { key: 'origin', top: 3 },
    ],
    columns: levelsIn(query.get('columns'), MOST_LEVELS.columns) ?? [
      { key: 'month', top: 0 },
      { key: 'status', top: 0 },
    ],
    measures,
    show: isIn(SHOWS, show) ? show : 'values',
    state: oneOf('state', states),
    month: oneOf('month', months),
    delay: oneOf('delay', DELAYS),
    sort: sortedBy && {
      measure: sortedBy,
      column: text('sortColumn'),
      direction: text('direction') === 'asc' ? 'asc' : 'desc',
    },
    closedRows: query.getAll('closedRow'),
    closedColumns: query.getAll('closedColumn'),
    cell: query.has('cellRow') ? { row: text('cellRow'), column: text('cellColumn') } : undefined,
    chart: isIn(MEASURES, chart) ? chart : undefined,
    unit: isIn(UNITS, unit) ? unit : 'day',
  }
}

const textOf = (levels: Level[]): string =>
  levels.map(({ key, top }) => (top ? `${key}.${top}` : key)).join()

function searchOf(view: View): string {
  const { rows, columns, measures, show, state, month, delay, sort, cell, chart = '', unit } = view
  return `?${new URLSearchParams([
    ...Object.entries({
      rows: textOf(rows),
      columns: textOf(columns),
      measures: measures.join(),
      show,
      unit,
    }),
    ...Object.entries({ state, month, delay, chart }).filter(([, value]) => value),
    ...Object.entries(
      sort ? { sort: sort.measure, sortColumn: sort.column, direction: sort.direction } : {},
    ),
    ...view.closedRows.map((id) => ['closedRow', id]),
    ...view.closedColumns.map((id) => ['closedColumn', id]),
    ...Object.entries(cell ? { cellRow: cell.row, cellColumn: cell.column } : {}),
  ])}`
}

function subscribe(onChange: () => void): () => void {
  addEventListener('popstate', onChange)
  return () => removeEventListener('popstate', onChange)
}

export type Change = (change: Partial<View>) => void

/** Marks an entry of the history that a click on a number made. */
const OPENED_HERE = 'opened here'

export function useView(choices: Choices): { view: View; change: Change; closeCell(): void } {
  const search = useSyncExternalStore(subscribe, () => location.search)
  const view = useMemo(() => viewIn(search, choices), [search, choices])
  const rest = { ...view, cell: undefined }
  function change(changed: Partial<View>): void {
    history.pushState(changed.cell && OPENED_HERE, '', searchOf({ ...rest, ...changed }))
    dispatchEvent(new PopStateEvent('popstate'))
  }
  /** It adds no entry to the history, so that Back does not open the cell again. */
  function closeCell(): void {
    if (history.state === OPENED_HERE) return history.back()
    history.replaceState(null, '', searchOf(rest))
    dispatchEvent(new PopStateEvent('popstate'))
  }
  return { view, change, closeCell }
}

export const toggled = <T>(list: T[], item: T): T[] =>
  list.includes(item) ? list.filter((each) => each !== item) : [...list, item]
