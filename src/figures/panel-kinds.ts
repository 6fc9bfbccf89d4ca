export const PANEL_KINDS = [
  'array',
  'bars',
  'stack',
  'queue',
  'ring',
  'grid',
  'list',
  'tree',
  'heap',
  'graph',
  'buckets',
  'map',
  'set',
  'values',
  'objects',
  'calls',
] as const;
export type PanelKind = (typeof PANEL_KINDS)[number];
