import { ProblemError } from '../../common/errors/problem';

export function unreadableCommand(kind: string, reason: string): ProblemError {
  return new ProblemError({
    title: `This ${kind} command cannot be read. ${reason}`,
    advice: 'Correct it and paste it again, or enter the URL and headers yourself.',
  });
}
