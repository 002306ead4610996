import type { ReactNode } from 'react';

/** Strokes on a grid of 16. */
const PATHS = {
  check: 'm3 8.5 3.2 3.2L13 4.8',
  chevron: 'm6 4 4 4-4 4',
  close: 'm4 4 8 8m0-8-8 8',
  compare: 'M2.5 5h11m-3-3 3 3-3 3m3 3h-11m3-3-3 3 3 3',
  copy: 'M6 5.5h7.5v8H6zM3.5 10.5h-1v-8H10v1',
  dark: 'M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7',
  download: 'M8 2.5v8m-3.2-3L8 10.7l3.2-3.2M3 13.5h10',
  file: 'M3.5 2h5.5l3.5 3.5V14h-9zM9 2v3.5h3.5',
  folder: 'M2 3.5h4.2l1.5 1.8H14V13H2z',
  graph: 'M1.5 6.5h4v3h-4zM10.5 2.5h4v3h-4zM10.5 10.5h4v3h-4zM5.5 8H8m2.5-4H8v8h2.5',
  help: 'M14.2 8A6.2 6.2 0 1 1 1.8 8a6.2 6.2 0 0 1 12.4 0M6.2 6.4C6.3 4.2 9.8 4.2 9.8 6.4 9.8 7.7 8 7.7 8 9m0 2.2v.1',
  light:
    'M10.7 8a2.7 2.7 0 1 1-5.4 0 2.7 2.7 0 0 1 5.4 0M8 1.5v1m0 11v1M1.5 8h1m11 0h1M3.4 3.4l.7.7m7.8 7.8.7.7m0-9.2-.7.7m-7.8 7.8-.7.7',
  link: 'm6 10 4-4M7 4.5l1.2-1.2a3.2 3.2 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.2 1.2a3.2 3.2 0 0 1-4.5-4.5L4.5 7',
  menu: 'M2.5 4h11m-11 4h11m-11 4h11',
  minus: 'M3.5 8h9',
  play: 'M4.5 3v10l8-5z',
  plus: 'M3.5 8h9M8 3.5v9',
  refresh: 'M13.2 9.4A5.4 5.4 0 1 1 12.5 5M13 2v3.3H9.7',
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0m-1.2 3.3 3.4 3.4',
  stop: 'M4 4h8v8H4z',
  system: 'M2 3h12v8H2zM5.5 13.5h5',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2m2.2 0-.6 9H4.4l-.6-9',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  readonly icon: IconName;
  readonly label: string;
  readonly onClick: () => void;
}

export function IconButton({ icon, label, onClick }: ButtonProps): ReactNode {
  return (
    <button type="button" className="button quiet small" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
