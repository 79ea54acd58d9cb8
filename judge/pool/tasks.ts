/** All that a pool thread can be asked to do. Each task loads its code when first asked for. */
import type { TestListener } from '../core/grade';
import type { BoxSupply } from '../sandbox/box-supply';

export const TASKS = {
  judge: async () => (await import('./judge-task')).judgeTask,
  sample: async () => (await import('./sample-task')).sampleTask,
  isolation: async () => (await import('./isolation-task')).isolationTask,
  limits: async () => (await import('./limits-task')).limitsTask,
  try: async () => (await import('../diagnosis/try-input')).tryInput,
  compare: async () => (await import('../diagnosis/compare')).compare,
  derive: async () => (await import('../authoring/from/derive')).derive,
  verify: async () => (await import('../authoring/verify')).verify,
  mutants: async () => (await import('../authoring/judge-mutants')).judgeMutants,
} satisfies Record<
  string,
  () => Promise<(request: never, supply: BoxSupply, listener: TestListener) => Promise<unknown>>
>;

export type TaskName = keyof typeof TASKS;
type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type RequestOf<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
export type AnswerOf<Name extends TaskName> = Awaited<ReturnType<TaskOf<Name>>>;
