/** Calls the editor's server. A failure has a `status` if the server answered. */
export async function callServer<Result>(
  token: string,
  path: string,
  body?: object,
): Promise<Result> {
  const response = await fetch(path, {
    method: body ? 'PUT' : 'GET',
    headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw new Error('The server does not respond. Is "valingo edit" still running?');
  });
  const result = await response.json();
  if (!response.ok) throw Object.assign(new Error(result.error), { status: response.status });
  return result;
}
