import { createContext } from 'react';
import type { Analyser } from '../../analysis/Analyser';

/** What a page that is written to a file has at hand, and the app would fetch or ask a worker for. */
export interface Writing {
  readonly analyser: Analyser;
  readonly intro?: string;
}

export const WritingContext = createContext<Writing | undefined>(undefined);
