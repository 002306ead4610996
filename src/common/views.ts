export const VIEWS = ['schema', 'sdl', 'changes', 'run'] as const;

export type View = (typeof VIEWS)[number];

export const VIEW_NAMES: Readonly<Record<View, string>> = {
  schema: 'Schema',
  sdl: 'SDL',
  changes: 'Changes',
  run: 'Run',
};
