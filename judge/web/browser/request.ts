/** A GET, or a POST of `body` as JSON. Any failure is thrown as one line for the user. */
export async function request(path: string, body?: object): Promise<Response> {
  const headers = { Accept: 'application/json', 'Content-Type': 'application/json' };
  const post = body && { method: 'POST', body: JSON.stringify(body) };
  const response = await fetch(path, { headers, ...post }).catch(() => {
    throw new Error('The server cannot be reached. Your draft is kept in this browser.');
  });
  if (response.ok) return response;
  if (response.status === 401) throw new Error('You are signed out. Reload the page to sign in; your draft is kept.');
  const refusal = await response.json().catch(() => null);
  throw new Error(refusal?.error ?? `The server answered with status ${response.status}.`);
}
