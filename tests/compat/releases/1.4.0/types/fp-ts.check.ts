import { expectTypeOf } from 'expect-type'
import * as F from 'pipefold/fp-ts'
expectTypeOf([F.URI] as const).toEqualTypeOf<readonly ['Iterable']>()
