// The item browser. browser.c and workings.h describe the data. Text only ever enters the page as text nodes.
"use strict";

function element(tag, className, ...children) {
    const node = document.createElement(tag);
    if (className)
        node.className = className;
    node.append(...children);
    return node;
}

function menu(name, label, choices, onChange) {
    const select = element("select", name, ...choices.map((choice, index) => new Option(choice, index)));
    select.addEventListener("change", onChange);
    return { select, label: element("label", "", label + " ", select) };
}

function table(className, header, rows) {
    const head = element("tr", "", ...header.map(text => element("th", "", text)));
    return element("table", className, head, ...rows);
}

function row(...cells) {
    return element("tr", "", ...cells.map(cell => element("td", "", cell)));
}

// Penn brackets as { label, children }, where a word is a string. A partial tree may lack its closing brackets.
function readTree(text) {
    const root = { label: "", children: [] };
    const open = [root];
    for (const [, label, close, word] of text.matchAll(/\(([^\s()]*)|(\))|([^\s()]+)/g)) {
        if (word) {
            open.at(-1).children.push(word);
        } else if (!close) {
            const node = { label, children: [] };
            open.at(-1).children.push(node);
            open.push(node);
        } else if (open.length > 1) {
            open.pop();
        }
    }
    let top = root;
    while (["", "TOP", "ROOT"].includes(top.label) && top.children.length === 1 && top.children[0].children)
        top = top.children[0];
    return top;
}

function bracketed(node) {
    if (typeof node === "string")
        return node;
    if (node.children.length === 1 && typeof node.children[0] === "string")
        return element("span", "", node.children[0], element("sub", "", node.label));
    const inside = node.children.flatMap(child => [" ", bracketed(child)]);
    return element("span", "", element("span", "bracket", "[" + node.label), ...inside, element("span", "bracket", "]"));
}

function drawn(node) {
    if (typeof node === "string")
        return element("div", "node leaf", node);
    const children = node.children.length ? [element("div", "children", ...node.children.map(drawn))] : [];
    return element("div", "node", element("div", "", node.label), ...children);
}

function costOf(entry) {
    return Array.isArray(entry) ? { cost: entry[0], event: entry[1] } : { cost: entry, event: "" };
}

function formatCost(cost) {
    return String(Number(cost.toPrecision(3))).replace("-", "−");
}

// A share in thousandths and its rank; rank 0 means that the theory has no such ranking.
function score(thousandths, rank) {
    if (!rank)
        return "–";
    const share = thousandths ? (thousandths / 1000).toFixed(3).replace(/^0/, "") : "<.001";
    const cell = element("span", "score", `#${rank} ${share}`);
    cell.style.setProperty("--share", thousandths / 10 + "%");
    return cell;
}

// Where a word's cost comes from: a bar in which each part has its share, and the same in figures.
function partsOfCost(parts) {
    const colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
    const swatch = (index, grow) => {
        const node = element("span", "swatch");
        Object.assign(node.style, { background: colours[index % colours.length], flexGrow: grow });
        return node;
    };
    const total = parts.reduce((sum, [, cost]) => sum + Math.max(cost, 0), 0);
    const bar = parts.map(([, cost], index) => swatch(index, total ? Math.max(cost, 0) / total : 0));
    const names = parts.map(([name, cost], index) =>
        element("span", "part", swatch(index, 0), ` ${name} `, element("b", "", formatCost(Number(cost)))));
    return element("div", "parts", element("div", "bar", ...bar), ...names);
}

function repairTable(repairs) {
    return table("repairs", ["Was believed", "Before this word", "After it", "Instead"],
        repairs.map(([believed, instead, before, after]) => row(believed, before + "%", after + "%", instead)));
}

async function unpack(base64) {
    const bytes = Uint8Array.from(atob(base64), character => character.charCodeAt(0));
    const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"));
    const [numbers, ...texts] = (await new Response(stream).text()).split("\0");
    return { theories: JSON.parse(numbers), texts };
}

class ItemBrowser {
    constructor(place) {
        this.number = place.dataset.study;
        this.study = JSON.parse(document.getElementById("study:" + this.number).textContent);
        this.theory = menu("theory", "Theory", this.study.theories, () => this.changeTheory());
        this.condition = menu("condition", "Condition", ["all", ...this.study.conditions], () => this.filter());
        this.search = Object.assign(element("input", "search"), { type: "search", placeholder: "a word or an item" });
        this.search.addEventListener("input", () => this.filter());
        this.count = element("span", "count");
        this.scale = element("span", "scale");
        this.rows = this.study.sentences.map((sentence, index) => this.sentenceRow(sentence, index));
        this.list = Object.assign(element("div", "sentences", ...this.rows.map(row => row.node)), { tabIndex: 0 });
        this.detail = element("div", "detail", element("p", "hint", "Point at a word to see the readings that " +
            "compete there. A click keeps it and a second click lets it go; the arrow keys move on."));
        const controls = element("div", "controls", this.theory.label, this.condition.label,
            element("label", "", "Find ", this.search), this.count);
        const key = element("div", "key", this.scale, element("span", "critical", "scored region"),
            element("span", "event", "event"), element("span", "event breakdown", "breakdown"));
        place.replaceChildren(element("h4", "", "Item browser"), controls, key, this.list, this.detail);
        this.list.addEventListener("mouseover", event => this.point(event.target));
        this.list.addEventListener("click", event => this.pin(event.target));
        this.list.addEventListener("keydown", event => this.move(event));
        this.shade();
        this.filter();
    }

    sentenceRow(sentence, index) {
        const words = sentence.text.split(" ").map((text, word) =>
            Object.assign(element("span", "word", text), { at: { sentence: index, word } }));
        const line = element("span", "line");
        words.forEach((word, position) => {
            const region = sentence.regions[position];
            if (position === 0 || region !== sentence.regions[position - 1])
                line.append(" ", element("span", this.study.critical.includes(region) ? "critical" : ""));
            else
                line.lastChild.append(" ");
            line.lastChild.append(word);
        });
        const first = index === 0 || sentence.item !== this.study.sentences[index - 1].item;
        const node = element("div", first ? "sentence first" : "sentence", element("span", "item", sentence.item),
            element("span", "name", this.study.conditions[sentence.condition]), line);
        return { node, words };
    }

    // The deepest shade is for all but the top hundredth of the costs, so that one outlier does not bleach the rest.
    shade() {
        const theory = this.theory.select.selectedIndex;
        const costs = this.study.sentences.map(sentence => sentence.costs[theory].map(costOf));
        const sorted = costs.flat().map(entry => entry.cost).filter(cost => cost > 0).sort((a, b) => a - b);
        const deepest = sorted.length ? sorted[Math.floor(0.99 * sorted.length)] : 1;
        this.scale.replaceChildren("cost 0 ", element("span", "ramp"), " " + formatCost(deepest));
        this.rows.forEach((row, sentence) => row.words.forEach((word, position) => {
            const { cost, event } = costs[sentence][position];
            word.style.backgroundColor = cost > 0 ? `rgba(240, 140, 30, ${0.85 * Math.min(cost / deepest, 1)})` : "";
            word.classList.toggle("event", event !== "");
            word.classList.toggle("breakdown", event.includes("breakdown"));
        }));
    }

    filter() {
        const condition = this.condition.select.selectedIndex - 1;
        const wanted = this.search.value.trim().toLowerCase();
        let shown = 0;
        this.study.sentences.forEach((sentence, index) => {
            const found = sentence.item.toLowerCase() === wanted || sentence.text.toLowerCase().includes(wanted);
            this.rows[index].node.hidden = !found || (condition >= 0 && condition !== sentence.condition);
            shown += !this.rows[index].node.hidden;
        });
        this.count.textContent = `${shown} of ${this.rows.length} sentences`;
    }

    changeTheory() {
        this.shade();
        if (this.current)
            this.show(this.current);
    }

    point(word) {
        if (word.at && !this.pinned && word !== this.current)
            this.show(word);
    }

    pin(word) {
        if (!word.at)
            return;
        this.pinned = !(this.pinned && word === this.current);
        this.show(word);
    }

    move(event) {
        const step = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
        const visible = this.rows.filter(row => !row.node.hidden);
        if (!step || !visible.length)
            return;
        event.preventDefault();
        const within = (index, list) => list[Math.max(0, Math.min(index, list.length - 1))];
        const from = this.current?.at;
        const words = within(from ? visible.indexOf(this.rows[from.sentence]) + step[0] : 0, visible).words;
        this.pinned = true;
        this.show(within(from ? from.word + step[1] : 0, words));
        this.current.scrollIntoView({ block: "nearest" });
    }

    async show(word) {
        this.current?.classList.remove("current", "pinned");
        this.current = word;
        word.classList.add("current", ...(this.pinned ? ["pinned"] : []));
        this.workings ??= unpack(document.getElementById("workings:" + this.number).textContent).catch(() => null);
        const workings = await this.workings;
        if (word !== this.current)
            return;
        const explained = workings ? this.explain(workings, word.at)
            : [element("p", "hint", "This browser cannot unpack the readings; one from 2023 or later can.")];
        this.detail.replaceChildren(...this.describe(word), ...explained);
    }

    describe(word) {
        const sentence = this.study.sentences[word.at.sentence];
        const region = this.study.regions[sentence.regions[word.at.word]];
        const costs = this.study.theories.map((name, theory) => {
            const { cost, event } = costOf(sentence.costs[theory][word.at.word]);
            const chosen = theory === this.theory.select.selectedIndex;
            const button = element("button", chosen ? "chosen" : "", name + " ",
                element("b", "", `${formatCost(cost)} ${event}`.trim()));
            button.addEventListener("click", () => {
                this.theory.select.selectedIndex = theory;
                this.changeTheory();
            });
            return button;
        });
        const where = ` in item ${sentence.item}, ${this.study.conditions[sentence.condition]}; region ${region}`;
        return [element("p", "where", element("b", "", word.textContent), where), element("p", "costs", ...costs)];
    }

    explain({ texts, theories }, at) {
        const numbers = theories[this.theory.select.selectedIndex][at.sentence];
        if (!numbers.length)
            return [element("p", "hint", "These costs come from a file, which has no readings.")];
        const sections = texts[numbers[at.word]].split("\f");
        const [readings, parts, repairs] = sections.map(section =>
            section.split("\n").slice(0, -1).map(line => line.split("\t")));
        return [
            ...(parts.length ? [partsOfCost(parts)] : []),
            ...(repairs.length ? [repairTable(repairs)] : []),
            ...(sections[3] ? [element("pre", "", sections[3])] : []),
            ...(readings.length ? this.readings(readings) : []),
            element("div", "tree", element("p", "hint", "The final analysis"), drawn(readTree(texts[numbers.at(-1)]))),
        ];
    }

    readings(readings) {
        const picture = element("div", "tree");
        const rows = readings.map(([tree, pairs, ...scores], index) => {
            const [syntax, semantics, syntaxRank, semanticRank] = scores.map(Number);
            const analysis = readTree(tree);
            const node = row(bracketed(analysis), score(syntax, syntaxRank), score(semantics, semanticRank),
                pairs.replaceAll("\v", "\n"));
            node.addEventListener("click", () => {
                rows.forEach(other => other.classList.toggle("chosen", other === node));
                const advice = readings.length > 1 ? " (click another to draw it)" : "";
                const name = index ? `Reading ${index + 1}` : "The preferred reading" + advice;
                picture.replaceChildren(element("p", "hint", name), drawn(analysis));
            });
            return node;
        });
        rows[0].click();
        return [table("readings", ["Reading, best first", "Syntax", "Semantics", "Verb – argument (function, role)"], rows),
            picture];
    }
}

for (const place of document.querySelectorAll(".browser"))
    new ItemBrowser(place);
