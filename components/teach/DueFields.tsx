import { useState, type ReactNode } from 'react';
import { deadlineOf, formatInstant, ownZone, type Due } from '../../src/classroom/deadline.ts';

export const DATE_RANGE = { min: '2000-01-01', max: '2099-12-31' };

export function DueFields({ due, onChange }: { due?: Due; onChange(due: Due | undefined): void }): ReactNode {
  const [fields, setFields] = useState({
    date: due?.local.slice(0, 10) ?? '',
    time: due?.local.slice(11) ?? '23:59',
    zone: due?.zone ?? ownZone(),
  });
  const change =
    (name: keyof typeof fields) =>
    ({ target }: { target: { value: string } }): void => {
      const next = { ...fields, [name]: target.value };
      const { date, time, zone } = next;
      setFields(next);
      onChange(/^20\d\d-/.test(date) ? { local: `${date}T${time || '23:59'}`, zone } : undefined);
    };
  return (
    <div className="button-row">
      <label className="field">
        Due date
        <input type="date" {...DATE_RANGE} value={fields.date} onChange={change('date')} />
      </label>
      <label className="field">
        Time
        <input type="time" value={fields.time} onChange={change('time')} />
      </label>
      <label className="field grows">
        Time zone
        <select value={fields.zone} onChange={change('zone')}>
          {[...new Set([fields.zone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort().map((zone) => (
            <option key={zone}>{zone}</option>
          ))}
        </select>
      </label>
      <p className="fine-print">
        {due
          ? `Due ${formatInstant(deadlineOf(due), due.zone)}. Students see that instant in their own zone.`
          : 'No due date is set.'}
      </p>
    </div>
  );
}
