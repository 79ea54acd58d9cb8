import { ModuleMocker } from 'jest-mock';

export const mocker = new ModuleMocker(globalThis);
