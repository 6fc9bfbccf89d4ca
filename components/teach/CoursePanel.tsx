import { useState, type ReactNode } from 'react';
import { LONGEST_TITLE, titleOf, type Course } from '../../src/classroom/assignment.ts';
import type { Catalog } from '../../src/classroom/catalog.ts';
import { COURSE_FILE, courses, exportCourse, inNewTerm, readCourse } from '../../src/classroom/course.ts';
import { ownZone } from '../../src/classroom/deadline.ts';
import { readLink } from '../../src/classroom/links.ts';
import { cartridgeOf } from '../../src/classroom/lms/cartridge.ts';
import { courseFrom, PLANS } from '../../src/classroom/plans.ts';
import { rosters } from '../../src/classroom/roster/entry.ts';
import { recordSent } from '../../src/classroom/versions.ts';
import { download, fileNamePart } from '../../src/links/download.ts';
import { bytesOf } from '../../src/text/text-file.ts';
import { Deadline } from '../assignment/Deadline.tsx';
import { assignmentLink, downloadCalendar, linkTo } from '../assignment/links.ts';
import { Button } from '../common/Button.tsx';
import { Choices } from '../common/Choices.tsx';
import { FileButton } from '../common/FileButton.tsx';
import { useReport } from '../common/use-report.tsx';
import { copyLink } from './copy-link.ts';
import { DATE_RANGE } from './DueFields.tsx';
import type { Teaching } from './use-course.ts';

type Props = Teaching & { catalog: Catalog };

const WEEK = 7 * 86_400_000;

function ThisCourse({
  all,
  courseId,
  course,
  saveCourse,
  choose,
  catalog,
  onEdit,
}: Props & { onEdit(): void }): ReactNode {
  const [report, attempt] = useReport();
  const { assignments } = course;
  const ifAny = (work: () => string | Promise<string>) => (): void =>
    void attempt(() => {
      if (assignments.length === 0) throw new Error('This course has no assignments yet.');
      return work();
    });
  const share = (work: () => string | Promise<string>): (() => void) =>
    ifAny(async () => {
      const said = await work();
      assignments.forEach(recordSent);
      return said;
    });
  const saveCartridge = (): string => {
    const name = `${fileNamePart(titleOf(course))}.imscc`;
    download(name, cartridgeOf(course, catalog, location.origin, assignmentLink), 'application/zip');
    return `Saved ${name}.`;
  };
  const isSure = (what: { title: string }, more = ''): boolean =>
    confirm(`Delete “${titleOf(what)}”${more}? Links that you have sent keep working.`);
  return (
    <section className="tile tool" aria-label="This course">
      <h2>This course</h2>
      {Object.keys(all).length > 1 && (
        <Choices
          label="Open course"
          options={Object.fromEntries(Object.entries(all).map(([id, each]) => [id, titleOf(each)]))}
          value={courseId}
          onChange={(id) => choose('course', id)}
        />
      )}
      <label className="field">
        Course title
        <input
          maxLength={LONGEST_TITLE}
          value={course.title}
          onChange={({ target }) => saveCourse({ ...course, title: target.value })}
        />
      </label>
      <div className="button-row">
        <Button icon="link" look="primary" onClick={share(() => copyLink(linkTo({ course })))}>
          Copy link
        </Button>
        <Button onClick={share(() => downloadCalendar(course))}>Download calendar</Button>
        <Button onClick={share(saveCartridge)}>Download Common Cartridge</Button>
        <Button onClick={ifAny(() => exportCourse(courseId, course))}>Export course</Button>
        <Button
          look="quiet"
          onClick={() =>
            isSure(course, rosters.get(courseId)?.length ? ' and its roster' : '') &&
            [courses, rosters].forEach((store) => store.delete(courseId))
          }
        >
          Delete course
        </Button>
      </div>
      {report}
      <ol className="rows">
        {assignments.map((each, index) => (
          <li key={each.id}>
            <div>
              {titleOf(each)}
              <small>
                {`${each.items.length} items · `}
                <Deadline due={each.due} />
              </small>
            </div>
            <Button
              look="quiet"
              label={`Edit ${titleOf(each)}`}
              onClick={() => (choose('assignment', each.id), onEdit())}
            >
              Edit
            </Button>
            <Button
              icon="up"
              look="quiet"
              label={`Move up ${titleOf(each)}`}
              disabled={index === 0}
              onClick={() =>
                saveCourse({
                  ...course,
                  assignments: assignments.toSpliced(index - 1, 2, each, assignments[index - 1]),
                })
              }
            />
            <Button
              icon="close"
              look="quiet"
              label={`Delete ${titleOf(each)}`}
              onClick={() =>
                isSure(each) && saveCourse({ ...course, assignments: assignments.toSpliced(index, 1) })
              }
            />
          </li>
        ))}
      </ol>
    </section>
  );
}

function AnotherCourse({ course, addCourse, catalog }: Props): ReactNode {
  const [report, attempt] = useReport();
  const [date, setDate] = useState(() => new Date(Date.now() + WEEK).toISOString().slice(0, 10));
  const [link, setLink] = useState('');
  const add = (make: () => Course | Promise<Course>, origin?: 'imported'): void =>
    void attempt(async () => {
      const added = await make();
      addCourse(added, origin);
      return `“${titleOf(added)}” is added and open. Your other courses are kept.`;
    });
  const firstDate = (): string => {
    if (!/^20\d\d-/.test(date)) throw new Error('Set the first due date first.');
    return date;
  };
  const shifted = (): Course => {
    if (!course.assignments.some(({ due }) => due)) throw new Error('This course has no due dates to shift.');
    return {
      ...inNewTerm(course, firstDate()),
      title: `${titleOf(course)
        .replace(/ from \d{4}-\d\d-\d\d$/, '')
        .slice(0, LONGEST_TITLE - 16)} from ${date}`,
    };
  };
  const linked = (): Course => {
    const shared = readLink(link);
    return 'course' in shared
      ? shared.course
      : { title: shared.assignment.title, assignments: [shared.assignment] };
  };
  return (
    <section className="tile tool" aria-label="Start another course">
      <h2>Start another course</h2>
      <label className="field">
        First due date
        <input type="date" {...DATE_RANGE} value={date} onChange={({ target }) => setDate(target.value)} />
      </label>
      <div className="button-row">
        {PLANS.map((plan) => (
          <Button
            key={plan.title}
            onClick={() =>
              add(() => courseFrom(plan, catalog, { local: `${firstDate()}T23:59`, zone: ownZone() }))
            }
          >{`Use the ${plan.title}`}</Button>
        ))}
        <Button onClick={() => add(shifted)}>Shift this course to a new term</Button>
      </div>
      <h3>From nothing, a file or a link</h3>
      <div className="button-row">
        <Button onClick={() => addCourse()}>New empty course</Button>
        <FileButton
          onFiles={([file]) => add(async () => readCourse(await bytesOf(file, COURSE_FILE)), 'imported')}
        >
          Import course
        </FileButton>
      </div>
      <div className="button-row">
        <label className="field grows">
          An assignment or course link
          <input value={link} onChange={({ target }) => setLink(target.value)} />
        </label>
        <Button onClick={() => add(linked, 'imported')}>Open it here</Button>
      </div>
      {report}
    </section>
  );
}

export function CoursePanel(props: Props & { onEdit(): void }): ReactNode {
  return (
    <div className="desk">
      <ThisCourse {...props} />
      <AnotherCourse {...props} />
    </div>
  );
}
