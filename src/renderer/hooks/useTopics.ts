import { withoutViewParameters } from '../../state/navigation/address';
import { useApp, useAddress } from './useApp';
import { useCallback, useDeferredValue } from 'react';
import { useAnalysis } from './useAsync';
import { useShowsDetails } from './useAfterPaint';
import type { Topic } from '../../analysis/topics/findTopics';

/** Nothing until they are known, and none for a small schema. */
export function useTopics(): readonly Topic[] | undefined {
  const showsDetails = useShowsDetails();
  // They replace much of the screen, which need not happen in one task.
  return useDeferredValue(
    useAnalysis(useCallback((analyser) => (showsDetails ? analyser.topics() : undefined), [showsDetails])),
  );
}

export function useTopicHref(): (name: string) => string {
  const { navigation } = useApp();
  const address = useAddress();
  return (topic) =>
    navigation.href({ ...withoutViewParameters(address), view: 'schema', coordinate: undefined, topic });
}
