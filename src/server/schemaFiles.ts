export const SCHEMA_FOLDER = 'schema/';

export function schemaUrl(name: string): string {
  return SCHEMA_FOLDER + name.split('/').map(encodeURIComponent).join('/');
}
