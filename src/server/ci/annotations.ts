import { relative, sep } from 'node:path';
import type { Doubt } from '../../core/types';
import { printable } from './output';

export interface Annotation {
  readonly level: 'error' | 'warning' | 'notice';
  readonly title: string;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

const LEVELS = ['error', 'warning', 'notice'];

/** Workflow commands for GitHub Actions, the gravest first, with paths from the working folder. */
export function annotationLines(annotations: readonly Annotation[]): string[] {
  return annotations
    .toSorted((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level))
    .map(({ level, title, message, file, line, column }) => {
      const properties = Object.entries({
        file: file && relative('', file).replaceAll(sep, '/'),
        line,
        col: column,
        title,
      })
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
      return `::${level} ${properties.join(',')}::${escape(message, /[%\r\n]/g)}`;
    });
}

export function doubtAnnotations(doubts: readonly Doubt[]): Annotation[] {
  return doubts.map(({ message, details }) => ({
    level: 'error',
    title: 'No verdict',
    message: [message, ...details].join('\n'),
  }));
}

function escape(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
