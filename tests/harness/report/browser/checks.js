// Uses report.html as a reader would, and writes the outcome into the page. See run.sh.
window.addEventListener("load", async () => {
    const lines = [];
    const check = (name, holds) => lines.push((holds ? "ok " : "FAILED ") + name);
    window.addEventListener("error", event => check("no error: " + event.message, false));
    window.addEventListener("unhandledrejection", event => check("no error: " + event.reason, false));

    const one = selector => document.querySelector(selector);
    const all = (selector, within = document) => [...within.querySelectorAll(selector)];
    const visible = () => all(".sentence").filter(row => row.offsetHeight > 0);
    const word = (sentence, position) => all(".word", all(".sentence")[sentence])[position];
    const opacity = node => Number(getComputedStyle(node).backgroundColor.match(/[\d.]+/g)[3]);
    const set = (selector, value, type) => {
        const control = one(selector);
        control.value = control.options ? [...control.options].find(option => option.text === value).value : value;
        control.dispatchEvent(new Event(type));
    };
    // Waits until the details are drawn again.
    const after = action => new Promise(resolve => {
        new MutationObserver(resolve).observe(one(".detail"), { childList: true });
        action();
    });
    const pointAt = node => node.dispatchEvent(new MouseEvent("mouseover", { bubbles: true }));
    const csvCost = (theory, position) => Number(WORDS_CSV.split("\n").map(line => line.split(","))
        .find(row => row[1] === theory && row[2] === "1" && row[3] === "short" && row[5] === String(position))[7]);

    try {
        check("every sentence is shown", visible().length === 4);
        check("markup in a sentence stays text", all(".line")[2].textContent.trim() ===
            "The <script>window.intruded=1<\/script> examined by <\/script><\!-- Zoë was &amp; lost.");
        check("markup in a title and a label stays text",
            one("h1").textContent.startsWith("</title>") && one(".name").textContent === "<b>short</b>");
        check("the figures are drawn", all("img").length >= 2 && all("img").every(image => image.naturalWidth >= 400));
        check("nothing comes from outside the file", performance.getEntriesByType("resource").length === 0 &&
            all("[src], [href]").every(node => /^(data:|#)/.test(node.getAttribute("src") ?? node.getAttribute("href"))));
        check("every link has its heading",
            all("a").every(link => document.getElementById(link.getAttribute("href").slice(1))));
        check("scored regions are marked",
            all(".critical", all(".line")[0]).map(node => node.textContent).join("|") === "arrested|by the police|was released.");

        await after(() => pointAt(word(0, 2)));
        const readings = all(".readings tr").slice(1).map(row => row.textContent);
        check("the verb has both readings", readings.some(text => text.includes("arrest – thief (subject")) &&
            readings.some(text => text.includes("arrest – thief (object")));
        check("the preferred reading is drawn up to that word",
            all(".leaf", one(".tree")).map(leaf => leaf.textContent).join(" ") === "The thief arrested");

        await after(() => set(".theory", "surprisal", "change"));
        const shown = parseFloat(one(".costs .chosen b").textContent);
        check("the cost is that of words.csv", shown > 0 && Math.abs(shown - csvCost("surprisal", 3)) < 0.06);
        await after(() => set(".theory", "licensing", "change"));
        check("a rule-based theory shows its workings", one(".detail pre").textContent.includes("stack"));
        await after(() => set(".theory", "reader", "change"));
        const parts = all(".part b").map(node => parseFloat(node.textContent.replace("−", "-")));
        check("the parts of reader's time add up to its cost", parts.length > 1 &&
            Math.abs(parts.reduce((sum, part) => sum + part) - csvCost("reader", 3)) < 1);
        const repaired = [];
        for (const position of [3, 4, 5, 6]) {
            await after(() => pointAt(word(0, position)));
            repaired.push(...all(".repairs td").map(cell => cell.textContent));
        }
        check("reader shows what it had to undo", repaired.some(text => text.includes("arrested")));
        await after(() => set(".theory", "length", "change"));
        check("words are shaded by cost", Math.abs(opacity(word(0, 2)) / opacity(word(0, 3)) - 8 / 2) < 0.2);
        check("an outside model has no readings", one(".detail").textContent.includes("come from a file"));

        await after(() => set(".theory", "synsem", "change"));
        await after(() => word(2, 1).click());
        pointAt(word(0, 0));
        check("a click keeps the word", one(".current") === word(2, 1) && one(".where b").textContent.startsWith("<script>"));
        await after(() => one(".sentences").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" })));
        check("the arrow keys move", one(".where b").textContent === "examined");

        set(".condition", "<b>short</b> (control)", "change");
        set(".search", "THIEF", "input");
        check("the filters narrow the list", visible().length === 1 && visible()[0].textContent.includes("who was"));
        check("no text ran as a script", window.intruded === undefined);
    } catch (error) {
        check("no error: " + error, false);
    }
    if (lines.every(line => line.startsWith("ok")))
        lines.push("all checks passed");
    document.body.replaceChildren(`\n${lines.join("\n")}\n`);
});
