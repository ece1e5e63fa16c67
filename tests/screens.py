"""One way to look at a page, in Chromium and in Firefox. Playwright cannot drive a stock Firefox."""

import base64
import itertools
import json
import re
import subprocess
from contextlib import contextmanager
from types import SimpleNamespace

LAPTOP, PHONE = 1280, 375
_HEIGHT = 800
_NO_NETWORK = {
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.trr.mode": 5,
}
_CUT_OFF = """(scrolling) => {
  document.querySelectorAll("main details").forEach(each => { each.open = true; });
  document.querySelectorAll("article").forEach(each => { each.style.contentVisibility = "visible"; });
  const found = [], width = document.documentElement.clientWidth;
  const say = (what, each) => found.push(`${what}: ${each.textContent.trim().slice(0, 70)}`);
  if (document.documentElement.scrollWidth > width) found.push("the page is too wide");
  for (const each of document.querySelectorAll("main :is(div, p, td, span, b, dd, summary, li), svg text")) {
    const box = each.getBoundingClientRect();
    if (!box.width || (scrolling && each.closest(scrolling))) continue;
    const frame = each.ownerSVGElement?.getBoundingClientRect();
    if (frame && box.height < 10) say("too small", each);
    else if (frame && (box.left < frame.left - 1 || box.right > frame.right + 1)) say("outside", each);
    else if (!frame && each.clientWidth && each.scrollWidth > each.clientWidth + 2) say("overflows", each);
    else if (box.right > width + 1) say("beyond the edge", each);
  }
  for (const each of document.querySelectorAll(".formula")) {
    const shown = [...each.querySelectorAll("math")].filter(form => form.getClientRects().length);
    if (shown.length !== 1) say("not shown once", each);
  }
  for (const each of document.querySelectorAll("main :is(th, td)")) {
    if (each.firstChild?.nodeType !== Node.TEXT_NODE) continue;
    const whole = each.tagName === "TH" ? /[a-z]+/gi : /^\\S?[\\d,.]+%?$/g;
    for (const word of each.firstChild.data.matchAll(whole)) {
      const range = new Range();
      range.setStart(each.firstChild, word.index);
      range.setEnd(each.firstChild, word.index + word[0].length);
      if ([...range.getClientRects()].filter(part => part.width).length > 1) say("broken in two", each);
    }
  }
  return found.slice(0, 10);
}"""


def workings(path):
    """The lines that each row of a report's first listing opens to, without a browser."""
    data = json.loads(re.search(r'application/json">(.*?)</script>', path.read_text(encoding="utf-8"))[1])[0]

    def line(kind, numbers, value):
        _, title, applies, cited, _ = data["kinds"][kind]
        articles = [data["sources"][each]["at"] for each in cited]
        return SimpleNamespace(title=title, applies=applies, numbers=numbers, value=value, articles=articles)

    names = data["columns"][0]["values"]
    return {
        name: [line(*each) for each in lines] for name, lines in zip(names, data["workings"], strict=False)
    }


class Screen:
    def cut_off(self, scrolling=""):
        """With all folds open: what overflows or is too small, outside the selector `scrolling`."""
        return self.run(_CUT_OFF, scrolling)


class Chromium(Screen):
    def __init__(self, page):
        self.page = page

    def open(self, path, width=LAPTOP):
        self.page.set_viewport_size({"width": width, "height": _HEIGHT})
        self.page.goto(path.as_uri())

    def run(self, function, argument=None):
        return self.page.evaluate(function, argument)

    def picture(self):
        return self.page.screenshot()


class Firefox(Screen):
    """Over WebDriver BiDi."""

    def __init__(self, socket):
        self.socket, self.numbers = socket, itertools.count(1)
        self.ask("session.new", capabilities={})
        self.tab = self.ask("browsingContext.create", type="tab")["context"]

    def ask(self, method, **params):
        number = next(self.numbers)
        self.socket.send(json.dumps({"id": number, "method": method, "params": params}))
        while (answer := json.loads(self.socket.recv(timeout=300))).get("id") != number:
            pass
        assert answer["type"] == "success", answer
        return answer["result"]

    def open(self, path, width=LAPTOP):
        self.ask(
            "browsingContext.setViewport", context=self.tab, viewport={"width": width, "height": _HEIGHT}
        )
        self.ask("browsingContext.navigate", context=self.tab, url=path.as_uri(), wait="complete")

    def run(self, function, argument=None):
        call = f"(async () => JSON.stringify(await ({function})({json.dumps(argument)}) ?? null))()"
        found = self.ask("script.evaluate", expression=call, target={"context": self.tab}, awaitPromise=True)
        assert found["type"] == "success", found
        return json.loads(found["result"]["value"])

    def picture(self):
        return base64.b64decode(self.ask("browsingContext.captureScreenshot", context=self.tab)["data"])


@contextmanager
def firefox(program, profile):
    from websockets.sync.client import connect

    settings = (f"user_pref({json.dumps(name)}, {json.dumps(each)});" for name, each in _NO_NETWORK.items())
    (profile / "user.js").write_text("\n".join(settings), encoding="utf-8")
    command = [program, "--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = next(found[0] for line in process.stderr if (found := re.search(r"ws://\S+", line)))
            with connect(f"{address}/session", proxy=None, max_size=None, open_timeout=120) as socket:
                yield Firefox(socket)
        finally:
            process.terminate()
