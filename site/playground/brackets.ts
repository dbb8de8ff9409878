// The editor closes each bracket as it is opened, and Enter moves the closing one to a line below.
// CodeMirror then forgets that it added the bracket, so typing it would add a second.
import { syntaxTree } from '@codemirror/language'
import type { EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'

const OPENING: Record<string, string> = { ')': '(', ']': '[', '}': '{' }

function areAllClosed(state: EditorState, closing: string): boolean {
  let open = 0
  syntaxTree(state).iterate({
    enter({ name }) {
      if (name === OPENING[closing]) open++
      if (name === closing) open--
    },
  })
  return open <= 0
}

/** If no bracket is left open, a closing one that is typed takes the place of the one that comes next. */
export const stepOverClosingBracket = EditorView.inputHandler.of((view, from, to, text) => {
  const { state } = view
  if (!Object.hasOwn(OPENING, text) || from !== to || state.selection.ranges.length > 1)
    return false
  const line = state.doc.lineAt(from)
  const isOnEmptyLine = !line.text.trim() && line.number < state.doc.lines
  const next = isOnEmptyLine ? state.doc.line(line.number + 1) : undefined
  const end = next ? next.from + next.text.search(/\S|$/) + 1 : from + 1
  // The syntax tree tells a bracket from the same character in a string or a comment.
  if (syntaxTree(state).resolveInner(end, -1).name !== text || end > state.doc.length) return false
  if (!areAllClosed(state, text)) return false
  const changes = state.changes(next ? { from: line.from, to: next.from } : [])
  view.dispatch({
    changes,
    selection: { anchor: changes.mapPos(end) },
    userEvent: 'input.type',
    scrollIntoView: true,
  })
  return true
})
