// The visitor's own code, kept in the browser. An edit never replaces another draft.

export interface Draft {
  id: string
  code: string
  /** Code that began as someone else's link never runs by itself. */
  isFromLink: boolean
  savedAt: number
}

const PREFIX = 'pipefold draft '
const MOST_DRAFTS = 30

function draftAt(key: string): Draft[] {
  try {
    const draft = JSON.parse(localStorage.getItem(key)!) as Draft
    return typeof draft.code === 'string' ? [draft] : []
  } catch {
    return []
  }
}

/** Newest first. There are none if the browser forbids storage. */
export function storedDrafts(): Draft[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))
    return keys.flatMap(draftAt).sort((a, b) => b.savedAt - a.savedAt)
  } catch {
    return []
  }
}

/**
 * Saves `code` as the next version of `before`, or else as a new draft. It is a new one too if another
 * tab has changed `before`. It gives `undefined` if the browser forbids storage, or is full.
 */
export function saveDraft(
  code: string,
  isFromLink: boolean,
  before: Draft | undefined,
): Draft | undefined {
  const isUnchanged = before && draftAt(PREFIX + before.id)[0]?.code === before.code
  const id = isUnchanged ? before.id : Math.random().toString(36).slice(2, 10)
  const draft = { id, code, isFromLink, savedAt: Date.now() }
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify(draft))
    if (!isUnchanged)
      for (const old of storedDrafts().slice(MOST_DRAFTS)) localStorage.removeItem(PREFIX + old.id)
    return draft
  } catch {
    return undefined
  }
}

/** The time of a draft, and its first line that is no import. */
export function titleOf({ code, savedAt }: Draft): string {
  const line = code.split('\n').find((each) => each.trim() && !each.startsWith('import ')) ?? ''
  const time = new Date(savedAt).toLocaleString(undefined, {
    dateStyle: 'short',
    timeStyle: 'short',
  })
  return `${line.replace(/^\/\/ /, '').slice(0, 32)} (${time})`
}
