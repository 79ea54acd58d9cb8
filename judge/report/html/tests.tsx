import type { Result } from '../../result';
import { GROUPS, type TestResult } from '../../result';
import { counted } from '../../values/literal';
import { failsToLoad, groupWords, loadFailureLines, milliseconds } from '../wording';
import { Bar } from './bar';
import { Failure, Log } from './failure';
import { toneOf, VerdictLabel } from './verdict';
import { visible } from './visible';

const GROUP_TITLES = { example: 'Examples', edge: 'Edge cases', random: 'Random cases', performance: 'Performance' };

function passedOf(tests: TestResult[]): string {
  return `${tests.filter(({ verdict }) => verdict === 'accepted').length} of ${tests.length} passed`;
}

function failedFirst(a: TestResult, b: TestResult): number {
  return Number(a.verdict === 'accepted') - Number(b.verdict === 'accepted');
}

function Time({ test: { cpuMs, limitMs, verdict, memoryMb } }: { test: TestResult }) {
  if (cpuMs === null && verdict !== 'time-limit') return null;
  const share = cpuMs === null ? 1 : cpuMs / limitMs;
  return (
    <span class="time" title={memoryMb === null ? undefined : `${memoryMb} MB of memory`}>
      {cpuMs === null ? 'over' : `${milliseconds(cpuMs)} of`} {milliseconds(limitMs)}
      <Bar share={share} tone={share >= 1 ? 'bad' : share > 0.5 ? 'wary' : 'good'} />
    </span>
  );
}

/** One test on one line. A failed one opens to show its input. */
export function TestRow({ test, open }: { test: TestResult; open?: boolean }) {
  const line = (
    <>
      <VerdictLabel verdict={test.verdict} />
      <span class="name">
        {visible(test.name)} {test.cases > 1 && <small>{counted(test.cases, 'case')}</small>}
      </span>
      <Time test={test} />
    </>
  );
  if (!test.failure && !test.log) return <div class={`test ${toneOf(test.verdict)}`}>{line}</div>;
  return (
    <details open={open}>
      <summary class={`test ${toneOf(test.verdict)}`}>{line}</summary>
      <div class="detail">
        {test.failure ? <Failure failure={test.failure} /> : <Log log={test.log ?? ''} title="Logged" />}
      </div>
    </details>
  );
}

/** The tests by group. `openFirst` unfolds the first failure, for a result that shows no other. */
export function Tests({ result, openFirst }: { result: Result; openFirst: boolean }) {
  const { tests, style } = result;
  if (failsToLoad(result)) return <p class="card">{loadFailureLines(result).join(' ')}</p>;
  if (tests.length === 0) return null;
  const opened = openFirst ? tests.find(({ failure }) => failure) : undefined;
  return (
    <section class="card tests">
      <h2>
        Tests <small>{passedOf(tests)}</small>
      </h2>
      {GROUPS.map((group) => {
        const members = tests.filter((test) => test.group === group).sort(failedFirst);
        const rows = members.map((test) => <TestRow test={test} open={test === opened} />);
        if (members.length === 0 || !groupWords({ group }, style)) return rows;
        return (
          <details
            class="group"
            open={group === 'performance' || members.some(({ verdict }) => verdict !== 'accepted')}
          >
            <summary>
              {GROUP_TITLES[group]} <small>{passedOf(members)}</small>
            </summary>
            {rows}
          </details>
        );
      })}
    </section>
  );
}
