import { slowness } from '../harnesses/call/slowness';
import type { Isolation } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';

export interface MachineFacts {
  isolation: Isolation;
  /** Why `namespaces` does not work, where it was tried and does not. */
  obstacle: string | null;
  /** The factor on time limits. */
  slowness: number;
}

export async function isolationTask(_request: null, supply: BoxSupply): Promise<MachineFacts> {
  const isolation = await supply.isolation();
  return { isolation, obstacle: supply.obstacle ?? null, slowness: await slowness(supply) };
}
