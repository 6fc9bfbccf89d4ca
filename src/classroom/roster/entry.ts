import * as v from 'valibot';
import { Store } from '../../storage/store.ts';

export const MOST_ROSTER_MEGABYTES = 2;

export const rosterEntrySchema = v.object({
  name: v.string(),
  id: v.string(),
  email: v.string(),
  login: v.string(),
  canvasId: v.string(),
  section: v.string(),
});

export type RosterEntry = v.InferOutput<typeof rosterEntrySchema>;

/** The fields that tell one student from another. */
export const KEYS = ['id', 'email', 'login', 'canvasId'] as const;

export const BLANK_ENTRY: RosterEntry = { name: '', id: '', email: '', login: '', canvasId: '', section: '' };

/** By course id. Kept apart from the course, so that no link or course file carries students' names. */
export const rosters = new Store('roster', v.array(rosterEntrySchema));

/** Without case, accents or spaces at the ends. */
export const folded = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').trim().toLowerCase();

export const labelOf = ({ name, id, email, login }: RosterEntry): string => name || email || login || id;
