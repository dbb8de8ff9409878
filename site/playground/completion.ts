// Completion in the editor, with the entries of the language worker.
import {
  closeCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  currentCompletions,
  selectedCompletionIndex,
} from '@codemirror/autocomplete'
import type { ChangeSpec, EditorState } from '@codemirror/state'
import type { EditorView } from '@codemirror/view'
import type { Remote } from 'comlink'
import { explanationElement } from './explanation.js'
import type { Entry, Language, Trigger } from './language/service.js'

const ICONS: Record<string, string> = {
  alias: 'function',
  const: 'variable',
  let: 'variable',
  var: 'variable',
  parameter: 'variable',
}

/** The change that imports `name`, in the module's list of names if the code has one. */
function importing(code: string, name: string, module: string): ChangeSpec {
  const list = new RegExp(`^(import\\s*\\{\\s*)[^}]*\\}\\s*from\\s*['"]${module}['"]`, 'm').exec(
    code,
  )
  return list
    ? { from: list.index + list[1].length, insert: `${name}, ` }
    : { from: 0, insert: `import { ${name} } from '${module}'\n` }
}

const applying =
  ({ name, insert = name, start, module }: Entry) =>
  (view: EditorView, _: Completion, from: number, to: number): void => {
    const imports = module ? [importing(view.state.doc.toString(), name, module)] : []
    const changes = view.state.changes([...imports, { from: start ?? from, to, insert }])
    view.dispatch({
      changes,
      selection: { anchor: changes.mapPos(to, 1) },
      userEvent: 'input.complete',
      scrollIntoView: true,
    })
  }

const lineBefore = (state: EditorState, offset: number): string =>
  state.sliceDoc(state.doc.lineAt(offset).from, offset)

const lastWord = (text: string): string => /[\p{ID_Continue}$]*$/u.exec(text)![0]

/**
 * Runs before Enter does. After a whole name, Enter means a new line, so this closes the list, unless
 * the visitor has moved in it.
 */
export function closeAfterWholeName(view: EditorView): false {
  const { state } = view
  const word = lastWord(lineBefore(state, state.selection.main.head))
  const isWhole = currentCompletions(state).some(({ label }) => label === word)
  if (isWhole && !selectedCompletionIndex(state)) closeCompletion(view)
  return false
}

export const completing =
  (language: Remote<Language>) =>
  async ({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> => {
    const code = state.doc.toString()
    const before = lineBefore(state, pos)
    const word = lastWord(before)
    const trigger = explicit ? undefined : (/[.'"]$/.exec(before)?.[0] as Trigger | undefined)
    if (/^\d/.test(word) || (!word && !explicit && !trigger)) return null
    const { entries, textStart } = await language.completions(code, pos, trigger)
    // An empty list would stay in force for the next word.
    if (!entries.length) return null
    return {
      from: textStart ?? pos - word.length,
      validFor: (text) => /^[\p{ID_Continue}$]*$/u.test(text),
      options: entries.map((entry) => ({
        label: entry.name,
        detail: entry.module,
        type: ICONS[entry.kind] ?? entry.kind,
        // TypeScript ranks local names at 11, and globals at 15.
        boost: 15 - parseInt(entry.rank) || 0,
        apply: applying(entry),
        async info() {
          const details = await language.completionDetails(code, pos, entry)
          return details ? explanationElement(details) : null
        },
      })),
    }
  }
