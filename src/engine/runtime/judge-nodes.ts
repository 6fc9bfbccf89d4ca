const LIST = ['next'];
const TREE = ['left', 'right'];

/** What interview sites mean by `Node`, by the link that gives it away. The order is the constructor's. */
const NODE_LINKS: [telltale: string, links: string[]][] = [
  ['neighbors', ['neighbors']],
  ['children', ['children']],
  ['random', ['next', 'random']],
  ['child', ['prev', 'next', 'child']],
  ['left', TREE],
  ['next', LIST],
];

export const JUDGE_NODES = ['ListNode', 'TreeNode', 'Node', '_Node'];

export const holdsMany = (link: string): boolean => link === 'neighbors' || link === 'children';

/** The links of a node that interview sites declare for the reader. `keys` are the properties that the code names. */
export function linksOf(name: string, keys: Set<string | undefined>): string[] {
  if (name === 'ListNode') return LIST;
  if (name === 'TreeNode') return TREE;
  const links = NODE_LINKS.find(([telltale]) => keys.has(telltale))?.[1] ?? LIST;
  return links === TREE && keys.has('next') ? [...TREE, 'next'] : links;
}

/** Whether the code can only mean that node. One with other fields would read as undefined, with no error. */
export function meansJudgeNode(name: string, keys: Set<string | undefined>): boolean {
  const hasOtherValue = !keys.has('val') && (keys.has('data') || keys.has('value'));
  if (hasOtherValue || keys.has(name)) return false;
  if (name === 'ListNode' || name === 'TreeNode') return true;
  const links = linksOf(name, keys);
  return (
    links.some((link) => keys.has(link)) && !keys.has('key') && (!keys.has('prev') || links.includes('prev'))
  );
}

/** It is no part of the program, so making a node takes no steps. */
export function judgeNodeClass(name: string, links: string[]): unknown {
  return {
    [name]: class {
      [field: string]: unknown;

      constructor(val: unknown = 0, ...given: unknown[]) {
        this.val = val;
        for (let at = 0; at < links.length; at++)
          this[links[at]] = given[at] ?? (holdsMany(links[at]) ? [] : null);
      }
    },
  }[name];
}
