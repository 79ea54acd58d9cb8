/** The pages under /assignments: a student's, a candidate's and a teacher's. */
import { type Context, Hono } from 'hono';
import type { Assignment } from '../classes/assignment';
import { attemptsFor, storedGradebook, storedStudent } from '../classes/stored-gradebook';
import { GRADEBOOK_FORMATS } from '../report/gradebook/formats';
import { textStyle } from '../report/text-style';
import { AssignmentTables } from '../store/sittings';
import { assignmentPath } from '../web/addresses';
import { AssignmentPage, AssignmentsPage } from '../web/pages/assignment';
import { EXPORTS, GradebookPage } from '../web/pages/gradebook';
import { StudentPage } from '../web/pages/student';
import { Access } from './access';
import type { Coursework } from './coursework';
import type { Intake } from './intake';
import type { ProblemCache } from './problem-cache';
import { Records } from './records';
import { Refusal } from './refusal';
import { render } from './render';
import { DraftRequest, solutionIn } from './requests';
import type { Site } from './site';
import type { SiteEnv } from './viewer';

const section = '/assignments';

export function assignmentRoutes(
  site: Site,
  problemCache: ProblemCache,
  intake: Intake,
  coursework: Coursework,
): Hono<SiteEnv> {
  const pages = new Hono<SiteEnv>();
  const standingIn = (assignment: Assignment, access: Access, author: string) => ({
    assignment,
    clock: access.clock(assignment),
    student: storedStudent(site.store, assignment, author),
  });
  const forTeacher = (c: Context<SiteEnv>): Assignment => {
    if (!c.var.viewer.seesOthers) throw new Refusal(403, "Only an admin sees other people's work.");
    return new Access(site, c.var.viewer).assignment(c.req.param('id') ?? '');
  };

  pages.get('/', (c) => {
    const { viewer } = c.var;
    const access = new Access(site, viewer);
    const standings = access.assignments().map((assignment) => standingIn(assignment, access, viewer.author));
    return render(c, { title: 'Assignments', section }, <AssignmentsPage standings={standings} viewer={viewer} />);
  });

  pages.get('/:id', async (c) => {
    const { viewer } = c.var;
    const access = new Access(site, viewer);
    const assignment = access.assignment(c.req.param('id'));
    const problems = access.hasBegun(assignment) ? await problemCache.list(viewer) : null;
    const standing = standingIn(assignment, access, viewer.author);
    return render(
      c,
      { title: assignment.title, section },
      <AssignmentPage {...standing} problems={problems} viewer={viewer} />,
    );
  });

  pages.post('/:id/start', async (c) => {
    await intake.start(c.var.viewer, c.req.param('id'));
    return c.redirect(assignmentPath(c.req.param('id')), 303);
  });

  pages.post('/:id/finish', async (c) => {
    const access = new Access(site, c.var.viewer);
    const assignment = access.assignment(c.req.param('id'));
    if (assignment.minutes === undefined) throw new Refusal(400, `${assignment.title} is not timed.`);
    access.checkRunning(assignment);
    await coursework.finish(assignment, c.var.viewer.author, access.nowMs);
    return c.redirect(assignmentPath(assignment.id), 303);
  });

  pages.post('/:id/drafts', async (c) => {
    await intake.saveDraft(c.var.viewer, c.req.param('id'), await solutionIn(c, DraftRequest));
    return c.body(null, 204);
  });

  pages.get('/:id/gradebook', async (c) => {
    const assignment = forTeacher(c);
    const [access, records] = [new Access(site, c.var.viewer), new Records(site, c.var.viewer)];
    const book = await storedGradebook(site.store, assignment);
    const reportOf = (id: number) => records.report(id);
    const format = c.req.query('format') as keyof typeof EXPORTS | undefined;
    if (format !== undefined) {
      if (!Object.hasOwn(EXPORTS, format))
        throw new Refusal(400, `The formats are: ${Object.keys(EXPORTS).join(', ')}.`);
      const name = `${assignment.id.replace(/[^\w.-]/g, '_')}${{ json: '.json', csv: '.csv', canvas: '-canvas.csv', moodle: '-moodle.csv' }[format]}`;
      return c.body((await GRADEBOOK_FORMATS[format]())(book, { style: textStyle(false), reportOf }), 200, {
        'Content-Type': `${format === 'json' ? 'application/json' : 'text/csv'}; charset=utf-8`,
        'Content-Disposition': `attachment; filename="${name}"`,
      });
    }
    const clocks = book.students.map(({ name }) => ({ name, clock: access.clock(assignment, name) }));
    const page = <GradebookPage book={book} clocks={clocks} reportOf={reportOf} />;
    return render(c, { title: `${assignment.title}: gradebook`, section }, page);
  });

  pages.get('/:id/student', (c) => {
    const [assignment, name] = [forTeacher(c), c.req.query('name') ?? ''];
    const [tables, records] = [new AssignmentTables(site.store, assignment.id), new Records(site, c.var.viewer)];
    const attempts = assignment.problems
      .flatMap(({ id }) => attemptsFor(site.store, assignment, id, name))
      .sort((a, b) => Date.parse(a.submittedAt) - Date.parse(b.submittedAt));
    const submitted = new Set(attempts.map(({ submissionId }) => records.submission(submissionId).source));
    const page = (
      <StudentPage
        {...{
          assignment,
          attempts,
          sitting: tables.sitting(name),
          student: storedStudent(site.store, assignment, name),
        }}
        clock={new Access(site, c.var.viewer).clock(assignment, name)}
        drafts={tables.drafts(name).filter(({ source }) => !submitted.has(source))}
        reportOf={(id) => records.report(id)}
      />
    );
    return render(c, { title: `${assignment.title}: ${name}`, section }, page);
  });

  return pages;
}
