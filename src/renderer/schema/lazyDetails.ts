import { lazyComponents } from '../ui/deferred/lazy';

const pick = lazyComponents(
  () => import('./details'),
  ({ details }) => details,
);

export const DefinitionSdl = pick((all) => all.DefinitionSdl);
export const FederationLine = pick((all) => all.FederationLine);
export const MainTypes = pick((all) => all.MainTypes);
export const OperationExample = pick((all) => all.OperationExample);
export const Relations = pick((all) => all.Relations);
export const UnfoldedType = pick((all) => all.UnfoldedType);
export const UsedBy = pick((all) => all.UsedBy);
export const YourOperations = pick((all) => all.YourOperations);
export const RelatedOperations = pick((all) => all.RelatedOperations);
export const IdSources = pick((all) => all.IdSources);
export const TopicPage = pick((all) => all.TopicPage);
