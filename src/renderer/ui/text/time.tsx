import { useEffect, useState, type ReactNode } from 'react';
import { plural } from '../../../common/text/wording';

const MINUTE = 60_000;
const UNITS = [
  ['day', 24 * 60 * MINUTE],
  ['hour', 60 * MINUTE],
  ['minute', MINUTE],
] as const;

/** "5 minutes ago", kept current. */
export function Age({ since }: { readonly since: number }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), MINUTE / 2);
    return () => clearInterval(timer);
  }, []);
  const [unit, length] = UNITS.find((one) => now - since >= one[1]) ?? [];
  return unit && length ? `${plural(Math.floor((now - since) / length), unit)} ago` : 'just now';
}

export function formatTime(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
}
