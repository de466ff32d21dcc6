// Calls the server. The address is relative, so it carries the page's token.

/** Resolves to the reply, or rejects with an Error that may have a `help`. */
export async function call(name, request = {}) {
  const response = await fetch(`api/${name}`, { method: 'POST', body: JSON.stringify(request) })
    .catch(() => { throw new Error('the workbench does not answer; is it still running?'); });
  if (response.ok) return response.json();
  const isJson = response.headers.get('Content-Type').startsWith('application/json');
  throw isJson ? Object.assign(new Error(), await response.json()) : new Error(await response.text());
}

/** A `call` that resolves to null if a later call through it has begun, or it was cancelled. */
export function latestOnly() {
  let latest = 0;
  const guarded = async (name, request) => {
    const mine = ++latest;
    try {
      const reply = await call(name, request);
      return mine === latest ? reply : null;
    } catch (failure) {
      if (mine === latest) throw failure;
      return null;
    }
  };
  return Object.assign(guarded, { cancel: () => latest++ });
}

export const describe = ({ message, help }) => (help ? `${message} — ${help}` : message);
