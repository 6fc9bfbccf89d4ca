import { useState, type ReactNode } from 'react';
import { isPartOfName, ROLES, type Role } from '../../src/classroom/roster/columns.ts';
import { labelOf } from '../../src/classroom/roster/entry.ts';
import { entryIn, FIELDS, type Layout } from '../../src/classroom/roster/students.ts';
import { Button } from '../common/Button.tsx';
import { Choices } from '../common/Choices.tsx';

interface Props {
  layout: Layout;
  /** False for a saved roster, whose header is our own. */
  isFromFile: boolean;
  onChange(layout: Layout): void;
}

const FIRST_ROWS = 400;

/** The students as they are read, and what each column is read as. */
export function RosterTable({ layout, isFromFile, onChange }: Props): ReactNode {
  const [isWhole, setIsWhole] = useState(false);
  const { header, rows, roles, isStudent } = layout;
  const entries = (isWhole ? rows : rows.slice(0, FIRST_ROWS)).map((row) => entryIn(row, roles));
  const fields = FIELDS.filter((field) => field === 'name' || roles.includes(field));
  const sampleOf = (place: number): string =>
    rows.find((row, index) => isStudent[index] && row[place])?.[place] ?? 'empty';
  const assign = (place: number, role: Role): void => {
    const gives = (other: Role): boolean =>
      isPartOfName(role) ? other === 'name' : other === role || (role === 'name' && isPartOfName(other));
    onChange({ ...layout, roles: roles.map((other) => (gives(other) ? 'ignore' : other)).with(place, role) });
  };
  return (
    <>
      <div className="scrolls roster" tabIndex={0} role="group" aria-label="Students as read">
        <table>
          <thead>
            <tr>
              {fields.map((field) => (
                <th key={field}>{field === 'name' ? 'Name' : ROLES[field]}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {entries.map((entry, index) => (
              <tr key={index} data-left-out={!isStudent[index] || undefined}>
                <td>
                  <label className="switch">
                    <input
                      type="checkbox"
                      aria-label={`${labelOf(entry) || `Row ${index + 1}`} is a student`}
                      checked={isStudent[index]}
                      onChange={({ target }) =>
                        onChange({ ...layout, isStudent: isStudent.with(index, target.checked) })
                      }
                    />
                    <bdi>{isStudent[index] ? entry.name : entry.name || rows[index].find(Boolean)}</bdi>
                  </label>
                </td>
                {fields.slice(1).map((field) => (
                  <td key={field}>{entry[field]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {entries.length < rows.length && (
          <Button look="quiet" onClick={() => setIsWhole(true)}>{`Show all ${rows.length} rows`}</Button>
        )}
      </div>
      <h3>What each column holds</h3>
      <div className="roster-columns scrolls">
        {roles.map((role, place) => (
          <Choices
            key={place}
            label={
              <span>
                <bdi>{header[place] || `Column ${place + 1}`}</bdi>
                <small>{sampleOf(place)}</small>
              </span>
            }
            options={ROLES}
            value={role}
            onChange={(next) => assign(place, next)}
          />
        ))}
      </div>
      {isFromFile && header.length > 0 && (
        <Button
          look="quiet"
          onClick={() =>
            onChange({ header: [], rows: [header, ...rows], roles, isStudent: [true, ...isStudent] })
          }
        >
          The header row is a student
        </Button>
      )}
    </>
  );
}
