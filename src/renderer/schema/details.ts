/** The parts of the Schema view that its first screen does without. They load together. */
export { YourOperations } from '../usage/YourOperations';
export { DefinitionSdl } from './definition/DefinitionSdl';
export { FederationLine } from './federation/FederationLine';
export { OperationExample } from './operation/OperationExample';
export { RelatedOperations } from './operation/RelatedOperations';
export { UnfoldedType } from './members/UnfoldedType';
export { MainTypes } from './overview/MainTypes';
export { Relations, UsedBy } from './type/Relations';
export { IdSources } from './operation/IdSources';
export { TopicPage } from './topic/TopicPage';
