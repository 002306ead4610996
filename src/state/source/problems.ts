import type { Problem } from '../../common/errors/problem';

export function notRefreshed(missing: string): { label: string; problem: Problem } {
  return {
    label: `Not refreshed: it needs ${missing}`,
    problem: {
      title: `This copy was taken with ${missing}, which this tab does not send.`,
      advice:
        'Without them the server may show less. Add them under Headers, or press Refresh to load it without them.',
      remedy: 'headers',
    },
  };
}

export function unopenedHost(url: string): Problem {
  return {
    title: `This link names ${new URL(url).host}, which you have not opened in the extension before. Nothing was sent.`,
    advice: 'If you trust the link, open it.',
    alternative: url,
  };
}
