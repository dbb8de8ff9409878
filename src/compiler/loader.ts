import { type LoaderContext, runLoader } from './plugin/webpack.js'

/** The compiler as a webpack-style loader, for Turbopack. It takes the options of `compiler`. */
export default function loader(
  this: unknown,
  content: { toString(): string },
  map?: unknown,
): void {
  runLoader(this as LoaderContext, content, map)
}

/** Asks for bytes, so that a file that is left comes through unchanged. */
export const raw = true
