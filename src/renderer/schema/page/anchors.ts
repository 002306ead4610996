import { createContext, createRef, type RefObject } from 'react';

/** The places in a page that can be scrolled to. Each is attached by the component that renders it. */
export interface Anchors {
  readonly titleRef: RefObject<HTMLHeadingElement | null>;
  /** The member or argument that the address names. */
  readonly targetRef: RefObject<HTMLDivElement | null>;
  /** The heading of each section, by title. */
  readonly sections: Map<string, HTMLElement | null>;
}

export function createAnchors(): Anchors {
  return { titleRef: createRef(), targetRef: createRef(), sections: new Map() };
}

export const AnchorsContext = createContext<Anchors>(createAnchors());
