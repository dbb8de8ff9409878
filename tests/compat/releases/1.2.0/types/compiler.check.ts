import { expectTypeOf } from 'expect-type'
import { compiler, type PipeReport } from 'pipefold/compiler'

expectTypeOf<
  'vite' | 'rollup' | 'rolldown' | 'webpack' | 'rspack' | 'esbuild' | 'transform'
>().toExtend<keyof typeof compiler>()

expectTypeOf(compiler.transform('', 'a.ts', { exclude: /b/ })?.code).toEqualTypeOf<
  string | undefined
>()
expectTypeOf(compiler.rolldown().name).toEqualTypeOf<string>()
compiler.rspack({ report: true }).apply({})
