import { createContext, use } from 'react';
import type { Analyser } from '../../analysis/Analyser';
import type { Docs } from '../../common/config/docs';
import type * as reference from '../reference/reference';
import type * as details from '../schema/details';
import type * as markdown from '../ui/markdown/renderMarkdown';

/** A page is written to a file in one pass, so it has at hand what the app would load, fetch or ask a worker for. */
export interface Writing {
  readonly analyser: Analyser;
  readonly docs: Docs;
  readonly details: typeof details;
  readonly reference: typeof reference;
  readonly markdown: typeof markdown;
}

export const WritingContext = createContext<Writing | undefined>(undefined);

/** It is defined only while a site's page is written to a file. */
export function useWriting(): Writing | undefined {
  return use(WritingContext);
}
