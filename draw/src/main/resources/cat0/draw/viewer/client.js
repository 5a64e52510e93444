// Talks to the server, with one query under way at most.

/** Returns the JSON at an address, or throws the server's message. */
export async function get(address) {
  const response = await fetch(address).catch(() => {
    throw new Error("cat0 view has stopped. Start it again to go on.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** Changes that come while a query is under way are merged, so only the newest is sent. */
export class Client {
  #changes = new Map();
  #busy = false;

  /** Holds `from`, `to` and `oracle`, as last answered. */
  query = null;

  /** `listener` is told `answer(json)`, `error(error)` and `busy(boolean)`. */
  constructor(listener) {
    this.listener = listener;
  }

  /** Changes one part of the query, by sending these parameters. */
  async change(part, parameters) {
    this.#changes.set(part, parameters);
    if (this.#busy) return;
    this.#setBusy(true);
    while (this.#changes.size > 0) {
      const asked = Object.assign({}, this.query, ...this.#changes.values());
      this.#changes.clear();
      try {
        const answer = await get(`geodesic?${new URLSearchParams(asked)}`);
        this.query = { from: answer.from, to: answer.to, oracle: asked.oracle };
        this.listener.answer(answer);
      } catch (error) {
        this.listener.error(error);
      }
    }
    this.#setBusy(false);
  }

  #setBusy(busy) {
    this.#busy = busy;
    this.listener.busy(busy);
  }
}
