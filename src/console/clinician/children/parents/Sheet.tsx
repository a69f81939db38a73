import type { ReactNode } from 'react';
import type { Child } from '../../../../session/child/child';
import type { Catalogue } from '../../../../text/en';
import { dayOf } from '../../../../ui/dates';
import { Picture } from '../../../../ui/Picture';
import type { Look } from '../../../../world/pets/pet';
import { Animals } from '../../../player/Animals';
import { Simulated } from '../../frame/Simulated';
import { type Attendance, PLAN } from '../attendance';
import { Calendar } from '../Calendar';
import type { ChildFindings } from '../use-overview';
import { whatWasSeen } from './what-was-seen';
import './sheet.css';

/** A full album takes smaller pictures, so that it all stays on one sheet. */
const sizeOfEach = (animals: number): number => (animals <= 12 ? 56 : animals <= 36 ? 42 : 30);

interface SheetProps extends ChildFindings {
  child: Child;
  album: Look[];
  attendance: Attendance;
  words: Catalogue;
}

/** One printed page. It is given no notes, ticks or ratings, so none can reach it. */
export function Sheet({ child, album, attendance, overview, digests, words }: SheetProps): ReactNode {
  const { parents, app } = words;
  const { sessions, first, last } = attendance;
  const day = (date: Date): string => dayOf(date, app.language);
  return (
    <article className="sheet" lang={app.language}>
      <header>
        <Picture name={child.avatar} size={56} />
        <div>
          <h3>{parents.title(child.nickname)}</h3>
          <p>
            {day(new Date())} · {parents.origin}
          </p>
        </div>
      </header>
      {overview.simulated && <Simulated notice={parents.simulated} />}
      <p>{parents.about}</p>
      <div className="sheet-columns">
        <section>
          <h4>{parents.came.title}</h4>
          <p>
            {first && last ? parents.came.sessions(sessions, day(last)) : parents.came.none}{' '}
            {parents.came.plan(PLAN.sessions, PLAN.inAWeek)}
          </p>
          <Calendar attendance={attendance} words={words} />
        </section>
        <section>
          <h4>{parents.animals.title}</h4>
          <p>{album.length > 0 ? parents.animals.freed(album.length) : parents.animals.none}</p>
          <Animals looks={album} size={sizeOfEach(album.length)} words={words} />
        </section>
      </div>
      <section>
        <h4>{parents.seen}</h4>
        {whatWasSeen(overview, digests, words).map(([topic, said]) => (
          <p key={topic}>
            <b>{topic}.</b> {said}
          </p>
        ))}
      </section>
      <section className="sheet-limits">
        <h4>{parents.limits.title}</h4>
        <ul>
          {parents.limits.points.map((point) => (
            <li key={point}>{point}</li>
          ))}
        </ul>
      </section>
    </article>
  );
}
