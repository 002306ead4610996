import { lazyComponents } from '../ui/deferred/lazy';

const pick = lazyComponents(
  () => import('./reference'),
  ({ reference }) => reference,
);

export const Contents = pick((all) => all.Contents);
export const GuidePage = pick((all) => all.GuidePage);
export const GuidesThatUse = pick((all) => all.GuidesThatUse);
export const Intro = pick((all) => all.Intro);
