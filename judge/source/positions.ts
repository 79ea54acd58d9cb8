import { requireLibrary } from '../platform/require';
import type { SourceError } from '../result';
import type { Script, ScriptModule } from './script';
import { MODULE_NAME, WRAPPER_LINES } from './wrap';

type TraceMapping = typeof import('@jridgewell/trace-mapping');

const maps = new WeakMap<ScriptModule, InstanceType<TraceMapping['TraceMap']>>();

/** Where a position in a module's code lies in the file as submitted. Lines count from 1 and columns from 0. */
export function originalPosition(
  module: ScriptModule,
  line: number,
  column: number,
): { line: number; column: number } | null {
  if (!(line >= 1 && column >= 0)) return null;
  if (module.map === null) return { line, column };
  const { TraceMap, originalPositionFor, LEAST_UPPER_BOUND }: TraceMapping =
    requireLibrary('@jridgewell/trace-mapping');
  const map = maps.get(module) ?? new TraceMap(module.map);
  maps.set(module, map);
  let found = originalPositionFor(map, { line, column });
  if (found.line === null) found = originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND });
  return found.line === null ? null : { line: found.line, column: found.column };
}

/** The frames of a stack that are in this script, whose modules bear `name`. The innermost comes first. */
export function framesIn(script: Script, stack: string, name = MODULE_NAME): Omit<SourceError, 'message'>[] {
  return [...stack.matchAll(new RegExp(`^ +at .*${name}(\\d+):(\\d+):(\\d+)\\)?$`, 'gm'))].flatMap(
    ([, index, line, column]) => {
      const module = script.modules[Number(index)];
      const at = module && originalPosition(module, Number(line) - WRAPPER_LINES, Number(column) - 1);
      return at ? { line: at.line, column: at.column + 1, file: module.file } : [];
    },
  );
}

/** Places a thrown error at the innermost of those frames. */
export function locateError(script: Script, message: string, stack: string, name = MODULE_NAME): SourceError {
  return { message, line: null, column: null, file: null, ...framesIn(script, stack, name).at(0) };
}
