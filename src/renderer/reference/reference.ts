/** The parts that only a published site has. They load together. */
export { replaceWrittenPage } from '../written/replaceWrittenPage';
export { Contents } from './Contents';
export { GuidePage, Intro } from './GuidePage';
export { GuidesThatUse } from './GuidesThatUse';
export { searchWithGuides } from './searchGuides';
