export const VIEWS = ['schema', 'map', 'sdl', 'changes', 'usage', 'run'] as const;

export type View = (typeof VIEWS)[number];

export const VIEW_NAMES: Readonly<Record<View, string>> = {
  schema: 'Schema',
  map: 'Map',
  sdl: 'SDL',
  changes: 'Changes',
  usage: 'Usage',
  run: 'Run',
};
