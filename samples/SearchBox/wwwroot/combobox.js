import { element } from "./dom.js";

/** A text box with a list of completions, after the ARIA combobox pattern. The focus never leaves the box. */
export class Combobox {
  #box;
  #list;
  #endpoint;
  #onTaken;
  /** @type {CompletionItem[]} */
  #items = [];
  #active = -1;

  /**
   * @param {HTMLInputElement} box
   * @param {HTMLElement} list
   * @param {import("./endpoint.js").Endpoint<CompletionItem[]>} endpoint
   * @param {(item: CompletionItem) => void} onTaken
   */
  constructor(box, list, endpoint, onTaken) {
    this.#box = box;
    this.#list = list;
    this.#endpoint = endpoint;
    this.#onTaken = onTaken;
    box.addEventListener("input", () => this.#refresh());
    box.addEventListener("click", () => this.#refresh());
    box.addEventListener("blur", () => this.close());
    box.addEventListener("keydown", (event) => this.#press(event));
    box.addEventListener("keyup", (event) => {
      if (["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) {
        this.#refresh();
      }
    });
    // A press on the list would take the focus, and so close the list before the click.
    list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  close() {
    this.#endpoint.cancel();
    this.#show([]);
  }

  #refresh() {
    // The old options stay on show, to avoid a flicker. Their edits are for the old text, so none can be taken.
    this.#items = [];
    this.#activate(-1);
    this.#list.setAttribute("aria-busy", "true");
    const text = this.#box.value.slice(0, this.#box.selectionStart ?? 0);
    this.#endpoint.post({ text }, (items) => this.#show(items ?? []));
  }

  /** @param {CompletionItem[]} items */
  #show(items) {
    this.#items = items;
    this.#list.replaceChildren(...items.map((item, index) => this.#option(item, index)));
    this.#list.hidden = items.length === 0;
    this.#list.setAttribute("aria-busy", "false");
    this.#box.setAttribute("aria-expanded", String(items.length > 0));
    this.#activate(-1);
  }

  /**
   * @param {CompletionItem} item
   * @param {number} index
   */
  #option(item, index) {
    const address = typeof item.value === "object" ? item.value?.address : "";
    const kinds = { Word: "word", Entry: item.openWord ?? "", Placeholder: "type it" };
    const option = element(
      "div",
      { id: `offer-${index}`, role: "option", class: item.kind.toLowerCase() },
      element("span", { class: "label" }, item.label),
      element("span", { class: "value" }, address ?? ""),
      element("span", { class: "kind" }, kinds[item.kind]),
    );
    option.addEventListener("click", () => this.#take(index));
    return option;
  }

  /** @param {number} index An option's, or -1 for none. */
  #activate(index) {
    this.#active = index;
    const options = [...this.#list.children];
    for (const option of options) {
      option.setAttribute("aria-selected", String(option === options[index]));
    }
    this.#box.setAttribute("aria-activedescendant", options[index]?.id ?? "");
    options[index]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.isComposing) {
      return;
    }

    const takes = event.key === "Enter" || (event.key === "Tab" && !event.shiftKey);
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      this.#move(event.key === "ArrowDown");
    } else if (takes && this.#active >= 0) {
      event.preventDefault();
      this.#take(this.#active);
    } else if (event.key === "Escape") {
      this.close();
    }
  }

  /** @param {boolean} isDown */
  #move(isDown) {
    const count = this.#items.length;
    if (count === 0) {
      this.#refresh();
    } else if (isDown) {
      this.#activate((this.#active + 1) % count);
    } else {
      this.#activate(this.#active > 0 ? this.#active - 1 : count - 1);
    }
  }

  /** @param {number} index */
  #take(index) {
    const item = this.#items[index];
    if (!item) {
      return;
    }

    // An item knows only the text before the caret. What is left of a word that it finishes must go too.
    const text = this.#box.value;
    const finishesWord = item.start < item.end && /\S/.test(text.charAt(item.end - 1));
    const after = text.slice(item.end).replace(finishesWord ? /^[\p{L}\p{M}\p{N}]* ?/u : /^ ?/, "");
    const space = item.kind === "Placeholder" ? "" : " ";
    const before = text.slice(0, item.start) + item.replacement + space;
    this.#box.value = before + after;
    this.#box.setSelectionRange(before.length, before.length);
    this.#onTaken(item);
    this.#refresh();
  }
}
