import { ProblemError } from '../../common/errors/problem';
import { listInWords } from '../../common/text/wording';
import type { Topic } from './findTopics';

export function topicNamed(topics: readonly Topic[], name: string): Topic | undefined {
  return (
    topics.find((one) => one.name === name) ??
    topics.find((one) => one.name.toLowerCase() === name.trim().toLowerCase())
  );
}

/** Fails with a `ProblemError` that lists the topics. */
export function findTopic(topics: readonly Topic[], name: string): Topic {
  const topic = topicNamed(topics, name);
  if (topic !== undefined) return topic;
  throw new ProblemError({
    code: 'UNKNOWN_NAME',
    title: `There is no topic ${JSON.stringify(name)}.`,
    advice:
      topics.length > 0
        ? `The topics are ${listInWords(topics.map((one) => one.name))}.`
        : 'This schema is too small to have any.',
  });
}
