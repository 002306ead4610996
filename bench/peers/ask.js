/** Posts a request to the endpoint in the page's address, and parses the response. */
export async function ask(request) {
  const response = await fetch(new URLSearchParams(location.search).get('endpoint'), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(request),
  });
  return response.json();
}
