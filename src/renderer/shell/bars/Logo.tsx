import type { ReactNode } from 'react';

/** The drawing of public/icon.svg, inline so that it paints with the page. */
export function Logo({ size }: { readonly size: number }): ReactNode {
  return (
    <svg width={size} height={size} viewBox="0 0 32 32" aria-hidden>
      <rect width="32" height="32" rx="7" fill="#4a46d4" />
      <path
        d="M14.5 6.5 21.4 10.5v8l-6.9 4-6.9-4v-8zM21.4 18.5l4.1 6"
        fill="none"
        stroke="#fff"
        strokeWidth="2.2"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
      <circle cx="14.5" cy="14.5" r="2.4" fill="#fff" />
    </svg>
  );
}
