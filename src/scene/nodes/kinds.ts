import { birthOf, isBornEmpty } from '../../engine/trace/contents.ts';
import type { Snapshot, Trace } from '../../engine/trace/trace.ts';
import { walkedDictionaries } from './walked.ts';

/** Objects of one class, or plain objects that began with the same fields. */
export interface Kind {
  /** Empty for plain objects. */
  name: string;
  /** In the order in which they were first seen. */
  members: number[];
  /** Set for dictionaries that are nodes themselves. */
  isWalked?: boolean;
}

export interface Kinds {
  all: Kind[];
  /** By object. Collections and dictionaries have none. */
  byObject: (Kind | undefined)[];
}

function looksLike(a: Snapshot, b: Snapshot): boolean {
  if (a.name !== b.name) return false;
  return a.name !== '' || (a.size === b.size && (a.keys ?? []).every((key, at) => key === b.keys?.[at]));
}

export function sortIntoKinds(trace: Trace): Kinds {
  const bySignature = new Map<string, Kind>();
  const byObject = new Array<Kind | undefined>(trace.objects.length).fill(undefined);
  const dictionaries: number[] = [];
  // Most objects are like the last one that had the same class or first field.
  const latest = new Map<string | undefined, { birth: Snapshot; kind: Kind }>();
  for (let id = 0; id < byObject.length; id++) {
    const birth = birthOf(trace, id);
    if (isBornEmpty(trace, id)) dictionaries.push(id);
    else if (birth?.kind === 'object') {
      let last = latest.get(birth.name || birth.keys?.[0]);
      if (!last || !looksLike(last.birth, birth)) {
        const signature = birth.name || `{${birth.keys?.toSorted().join()}}`;
        last = { birth, kind: bySignature.get(signature) ?? { name: birth.name, members: [] } };
        bySignature.set(signature, last.kind);
        latest.set(birth.name || birth.keys?.[0], last);
      }
      last.kind.members.push(id);
      byObject[id] = last.kind;
    }
  }
  const all = [...bySignature.values()];
  const members = [...walkedDictionaries(trace, dictionaries)].sort((a, b) => a - b);
  const walked: Kind = { name: '', members, isWalked: true };
  for (const id of members) byObject[id] = walked;
  return { all: members.length > 0 ? [walked, ...all] : all, byObject };
}
