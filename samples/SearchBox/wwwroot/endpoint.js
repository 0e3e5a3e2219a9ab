/**
 * One of the server's endpoints. A request cancels the one before it, so a late reply never replaces a newer one.
 * @template Reply
 */
export class Endpoint {
  #url;
  #report;
  #latest = new AbortController();

  /**
   * @param {string} url
   * @param {(problem: string) => void} report
   */
  constructor(url, report) {
    this.#url = url;
    this.#report = report;
  }

  cancel() {
    this.#latest.abort();
  }

  /**
   * @param {object} request
   * @param {(reply: Reply | null) => void} show Gets null if the request fails, and is not called if it is cancelled.
   */
  async post(request, show) {
    this.cancel();
    this.#latest = new AbortController();
    const { signal } = this.#latest;
    const headers = { "Content-Type": "application/json" };
    try {
      const response = await fetch(this.#url, { method: "POST", headers, body: JSON.stringify(request), signal });
      if (!response.ok) {
        throw new Error(await refusal(response));
      }
      show(await response.json());
    } catch (error) {
      if (!signal.aborted) {
        show(null);
        this.#report(/** @type {Error} */ (error).message);
      }
    }
  }
}

/** @param {Response} response */
async function refusal(response) {
  if (response.headers.get("Content-Type")?.includes("json")) {
    return (await response.json()).detail;
  }
  return response.status === 413 ? "The text is too long." : `The server answered ${response.status}.`;
}
