import { NO_DOCS, type Docs } from '../../common/config/docs';
import { useWriting } from '../written/writing';
import { useApp } from './useApp';
import { useAsync, type Answer } from './useAsync';

/** The guides and examples of a published site. Any other page has none, and knows that at once. */
export function useDocs(): Answer<Docs> {
  const { pages, fetchDocs } = useApp().site;
  const fetched = useAsync(fetchDocs);
  const atHand = useWriting()?.docs ?? (pages?.docs === undefined ? NO_DOCS : undefined);
  return atHand ? { value: atHand, isPending: false } : fetched;
}
