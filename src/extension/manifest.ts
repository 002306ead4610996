/** One manifest for Chromium and Firefox. It asks for no host, and has nothing that a web page can reach. */
export function manifest(version: string): object {
  const icons = { 32: 'icon-32.png', 128: 'icon-128.png', 192: 'icon-192.png' };
  return {
    manifest_version: 3,
    name: 'Schemascope',
    version,
    description: 'Open any GraphQL endpoint, with or without CORS: browse its types, run operations, copy its SDL.',
    icons,
    action: { default_title: 'Open this address in Schemascope', default_icon: icons },
    permissions: ['activeTab'],
    optional_host_permissions: ['http://*/*', 'https://*/*'],
    // Chromium takes the first, and Firefox the second.
    background: { service_worker: 'background.js', scripts: ['background.js'] },
    // Firefox's default policy would turn each http request into https.
    content_security_policy: { extension_pages: "script-src 'self'; object-src 'none'; frame-ancestors 'none'" },
    minimum_chrome_version: '121',
    browser_specific_settings: {
      gecko: {
        id: '{5b1f6c0e-7c3d-4e0a-9a57-3f2d8c41b9e6}',
        strict_min_version: '128.0',
        data_collection_permissions: { required: ['none'] },
      },
    },
  };
}
