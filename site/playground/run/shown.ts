// Turns values into trees of text that the visitor can open. Each limit leaves a note where it applies.
import type { Shown } from '../report.js'
import {
  bareText,
  type Contents,
  contentsOf,
  counted,
  firstOf,
  plainText,
  previewOf,
  type Zone,
} from './text.js'

const MOST_CHARACTERS = 10_000
const MOST_MEMBERS = 1000
const DEEPEST = 40
/** A value that fits in this many characters needs no opening. */
const SHORT = 140

const NOUNS = { Array: 'element', Set: 'element', Map: 'key', Object: 'key' }

/** Shows the values of one result or message, which share a limit on the number of members. */
export class Viewer {
  /** The values whose members have yet to be listed, outermost first, so that the limit hits the deepest. */
  private readonly waiting: { shown: Shown; contents: Contents; zone: Zone; path: unknown[] }[] = []

  constructor(private readonly mostValues: number) {}

  /** `textOf` says how to write a string. `path` has the values that this one is inside. */
  show(
    value: unknown,
    zone: Zone,
    textOf: (text: string) => string = bareText,
    path: unknown[] = [],
  ): Shown {
    if (typeof value === 'string') {
      const text = textOf(value.slice(0, MOST_CHARACTERS))
      const note = `Only the first ${MOST_CHARACTERS.toLocaleString('en-US')} of ${counted(value.length, 'character')} are shown.`
      return value.length > MOST_CHARACTERS ? { text, note } : { text }
    }
    if (path.includes(value)) return { text: '[circular]' }
    const preview = previewOf(value, zone, SHORT)
    if (!preview.includes('…')) return { text: preview }
    const contents = contentsOf(value)
    if (!contents) return this.show(plainText(value, zone), zone, String)
    const shown = {
      text: `${contents.kind} of ${counted(contents.size, NOUNS[contents.kind])}`,
      preview,
    }
    this.waiting.push({ shown, contents, zone, path: [...path, value] })
    return shown
  }

  /** Lists the members of all that was shown. Call it last. */
  finish(): void {
    let left = this.mostValues
    for (const { shown, contents, zone, path } of this.waiting) {
      const most = path.length > DEEPEST ? 0 : Math.min(left, MOST_MEMBERS)
      const entries = most ? firstOf(contents.entries, most) : []
      left -= entries.length
      shown.members = entries.map(([key, member]) => ({
        label: contents.kind === 'Map' ? previewOf(key, zone, MOST_CHARACTERS) : String(key),
        value: this.show(member, zone, JSON.stringify, path),
      }))
      if (entries.length === contents.size) continue
      shown.note =
        most === MOST_MEMBERS
          ? `Only the first ${MOST_MEMBERS.toLocaleString('en-US')} are shown.`
          : `The rest is not shown, because the whole is over ${counted(this.mostValues, 'value')} or ${DEEPEST} levels. Show this part on its own.`
    }
  }
}
