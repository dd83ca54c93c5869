// Asks for this page again. The server answers when it differs from the version shown.
(async () => {
  let version = document.currentScript.dataset.version;

  // Only what differs is replaced, which keeps the scroll position and spares the layout.
  function update(shown, fresh) {
    if (shown.isEqualNode(fresh)) return;
    if (!shown.cloneNode().isEqualNode(fresh.cloneNode())) return shown.replaceWith(fresh);
    const old = [...shown.childNodes];
    const next = [...fresh.childNodes];
    let tail = null;
    while (old.length && next.length && old.at(-1).isEqualNode(next.at(-1))) {
      tail = old.pop();
      next.pop();
    }
    next.forEach((node, index) => old[index] ? update(old[index], node) : shown.insertBefore(node, tail));
    old.slice(next.length).forEach(node => node.remove());
  }

  // A browser has few connections to one server, so a hidden tab gives up its own.
  let request;
  document.addEventListener("visibilitychange", () => request?.abort());

  for (;;) {
    while (document.hidden) {
      await new Promise(shown => document.addEventListener("visibilitychange", shown, { once: true }));
    }
    try {
      request = new AbortController();
      const response = await fetch(`${location.pathname}?shown=${version}`, { signal: request.signal });
      if (response.status === 204) continue;
      const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
      version = fresh.querySelector("script[data-version]").dataset.version;
      document.documentElement.lang = fresh.documentElement.lang;
      update(document.head, fresh.head);
      update(document.body, fresh.body);
    } catch {
      // The server is stopped, perhaps to be started again.
      await new Promise(later => setTimeout(later, 500));
    }
  }
})();
