// Code in a URL's fragment.

const PREFIX = '#code='

export function fragmentOf(code: string): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte))
  return PREFIX + btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** `undefined` if the fragment holds no code. It throws if the link is damaged. */
export function codeIn(fragment: string): string | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined
  const bytes = atob(fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'))
  return new TextDecoder('utf-8', { fatal: true }).decode(
    Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
  )
}
