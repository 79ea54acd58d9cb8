/** The pages, and the pieces of HTML that a problem's page fetches. None of this is API: it may change. */
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { standingsOf, storedGradebook } from '../classes/stored-gradebook';
import type { ListedProblem } from '../formats/listing';
import { nextProblem } from '../formats/next-problem';
import { packageFile } from '../platform/package-root';
import { marksIn } from '../report/html/diagnosis';
import { TestRow } from '../report/html/tests';
import { verdictTitle } from '../report/html/verdict';
import { type Best, ranked, Scoreboard } from '../store/scoreboard';
import { AssignmentTables } from '../store/sittings';
import { TokenTable } from '../store/tokens';
import { Attempts } from '../web/pages/attempts';
import { CataloguePage } from '../web/pages/catalogue';
import { HistoryView } from '../web/pages/history';
import { ProblemPage } from '../web/pages/problem';
import { ReferencePage } from '../web/pages/reference';
import { ResultPage, ResultPanel } from '../web/pages/result';
import { ExamplesRun, OwnRunView } from '../web/pages/runs';
import { ScoreboardPage } from '../web/pages/scoreboard';
import { Hint } from '../web/pages/statement';
import { Access } from './access';
import type { Coursework } from './coursework';
import type { Intake } from './intake';
import type { ProblemCache } from './problem-cache';
import { progressStream } from './progress-stream';
import { Records } from './records';
import { Refusal } from './refusal';
import { render } from './render';
import { historyQueryIn, idFrom, RunRequest, solutionIn } from './requests';
import type { Site } from './site';
import type { SiteEnv, Viewer } from './viewer';

function nextAfter(problems: ListedProblem[], best: Map<string, Best>, last?: string): ListedProblem | undefined {
  const lastTopic = problems.find(({ id }) => id === last)?.topic;
  return nextProblem(problems, ({ id }) => best.get(id)?.solved ?? false, lastTopic);
}

export function pageRoutes(
  site: Site,
  problemCache: ProblemCache,
  intake: Intake,
  coursework: Coursework,
): Hono<SiteEnv> {
  const pages = new Hono<SiteEnv>();
  const scoreboard = new Scoreboard(site.store);
  const attemptsOf = (viewer: Viewer, problem: string) =>
    new Records(site, viewer).history({ problem, author: viewer.author, limit: 20 }).results;

  pages.get('/', async (c) => {
    if (new Access(site, c.var.viewer).isLimited) return c.redirect('/assignments');
    const [problems, records] = [await problemCache.list(c.var.viewer), new Records(site, c.var.viewer)];
    const [best, [last]] = [records.best(), records.history({ author: c.var.viewer.author, limit: 1 }).results];
    const content = <CataloguePage problems={problems} best={best} next={nextAfter(problems, best, last?.problem)} />;
    return render(c, { title: 'Problems', section: '/' }, content);
  });

  pages.get('/problems/:id', async (c) => {
    const { viewer } = c.var;
    const { description, problem } = await problemCache.open(viewer, c.req.param('id'));
    const { id, title } = description;
    const access = new Access(site, viewer);
    const assignment = access.assignmentFor(id, c.req.query('assignment'));
    const work = assignment && {
      assignment,
      clock: access.clock(assignment),
      attemptsLeft: coursework.attemptsLeft(assignment, id, viewer.author),
      draft: new AssignmentTables(site.store, assignment.id).drafts(viewer.author).find((it) => it.problem === id),
    };
    const resultId = c.req.query('result');
    const report = resultId ? new Records(site, viewer).report(idFrom(resultId)) : null;
    const opened = report && {
      source: report.submission.source,
      file: report.result.file,
      marks: marksIn(report.result, null),
    };
    const help = problemCache.givesHelp(viewer, id) ? { hints: problem.hints.length } : null;
    const isBuiltIn = dirname(problem.folder) === packageFile('problems');
    const own = { author: viewer.author, attempts: attemptsOf(viewer, id), opened };
    return render(
      c,
      { title, workspace: true },
      <ProblemPage description={description} {...own} work={work} help={help} isBuiltIn={isBuiltIn} />,
    );
  });

  pages.get('/problems/:id/attempts', (c) =>
    c.html(<Attempts results={attemptsOf(c.var.viewer, problemCache.find(c.var.viewer, c.req.param('id')).id)} />),
  );

  pages.get('/problems/:id/hints/:number', async (c) =>
    c.html(<Hint text={await problemCache.hint(c.var.viewer, c.req.param('id'), c.req.param('number'))} />),
  );

  pages.get('/problems/:id/reference', async (c) => {
    const files = await problemCache.references(c.var.viewer, c.req.param('id'));
    const description = await problemCache.describe(c.var.viewer, c.req.param('id'));
    return render(
      c,
      { title: `${description.title}: reference` },
      <ReferencePage problem={description} files={files} />,
    );
  });

  pages.get('/problems/:id/figures/:name', async (c) => {
    const [{ figures = {} }, name] = [
      (await problemCache.open(c.var.viewer, c.req.param('id'))).problem,
      c.req.param('name'),
    ];
    if (!Object.hasOwn(figures, name)) throw new Refusal(404, 'The statement has no such figure.');
    return c.body(new Uint8Array(await readFile(figures[name])), 200, {
      'Content-Type': getMimeType(name.toLowerCase()) ?? '',
    });
  });

  pages.post('/runs', async (c) => {
    const request = await solutionIn(c, RunRequest);
    const { source, args } = request;
    if (args === undefined)
      return c.html(<ExamplesRun result={await intake.runExamples(c.var.viewer, request)} source={source} />);
    return c.html(<OwnRunView run={await intake.runInput(c.var.viewer, request, args)} source={source} />);
  });

  pages.get('/submissions/:id/live', async (c) => {
    const [records, problems] = [new Records(site, c.var.viewer), await problemCache.list(c.var.viewer)];
    return progressStream(c, records, idFrom(c.req.param('id')), (event) => {
      if (event.kind === 'test')
        return {
          index: event.index,
          total: event.total,
          verdict: event.verdict && verdictTitle(event.verdict),
          html: String(<TestRow test={event.test} />),
        };
      if (event.kind !== 'done') return {};
      const report = records.report(event.resultId);
      const next = nextAfter(problems, records.best(), report.result.problem);
      return {
        html: String(<ResultPanel report={report} cutNote={records.cutNote(report.result.problem)} next={next} />),
      };
    });
  });

  pages.get('/results/:id', (c) => {
    const records = new Records(site, c.var.viewer);
    const report = records.report(idFrom(c.req.param('id')));
    const title = `${report.result.problem}: ${verdictTitle(report.result.verdict)}`;
    return render(c, { title }, <ResultPage report={report} cutNote={records.cutNote(report.result.problem)} />);
  });

  pages.get('/history', async (c) => {
    const page = new Records(site, c.var.viewer).history(historyQueryIn(c));
    const choices = {
      query: c.req.query(),
      problems: await problemCache.list(c.var.viewer),
      seesOthers: c.var.viewer.seesOthers,
    };
    return render(c, { title: 'History', section: '/history' }, <HistoryView page={page} {...choices} />);
  });

  pages.get('/scoreboard', async (c) => {
    if (c.var.viewer.invitedTo !== undefined) throw new Refusal(404, 'A candidate is not shown how others did.');
    const problems = await problemCache.list(c.var.viewer);
    const access = new Access(site, c.var.viewer);
    const asked = c.req.query('assignment');
    const assignment = asked ? access.assignment(asked) : undefined;
    const admins = new TokenTable(site.store).admins();
    const standings = assignment
      ? standingsOf(await storedGradebook(site.store, assignment))
      : ranked((await scoreboard.standings()).filter(({ author }) => !admins.has(author)));
    const own = new Records(site, c.var.viewer).scoreboard(standings);
    const board = { ...own, assignment, assignments: access.assignments() };
    const page = Math.max(1, Math.floor(Number(c.req.query('page'))) || 1);
    const content = <ScoreboardPage {...board} author={c.var.viewer.author} problems={problems} page={page} />;
    return render(c, { title: 'Scoreboard', section: '/scoreboard' }, content);
  });

  return pages;
}
