/** A place in a list of the elements read so far. The list's start is a cell without a value. */
export interface Cell<T> {
  value?: T
  next?: Cell<T> | undefined
}

/**
 * Lets many readers share one pass over an iterator. The returned function gives the cell after a
 * given one, or `undefined` at the end. It reads the iterator only for the reader that is furthest
 * ahead. Cells that all readers have passed can be garbage collected.
 */
export function sharedPass<T>(iterator: Iterator<T>): (cell: Cell<T>) => Cell<T> | undefined {
  const errors: unknown[] = []
  return (cell) => {
    if (cell.next) return cell.next
    // A failed source must fail for every reader, not look like a shorter one.
    if (errors.length) throw errors[0]
    try {
      const { done, value } = iterator.next()
      return done ? undefined : (cell.next = { value, next: undefined })
    } catch (error) {
      errors.push(error)
      throw error
    }
  }
}
