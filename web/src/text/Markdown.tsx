import { Marked, type MarkedToken, type Token, type Tokens } from "marked";
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import "./markdown.css";
import { Tex } from "./Tex";

interface Mathematics {
  type: "mathematics";
  raw: string;
  text: string;
  display: boolean;
}

const marked = new Marked({
  extensions: [
    {
      name: "mathematics",
      level: "inline",
      start: (source) => source.indexOf("$"),
      tokenizer(source): Mathematics | undefined {
        const [raw, fence, text] = /^(\$\$?)((?:\\[^]|[^\\$])+)\1/.exec(source) ?? [];
        return raw && text ? { type: "mathematics", raw, text, display: fence === "$$" } : undefined;
      },
    },
  ],
});

/** Markdown with LaTeX between dollar signs. It is built as elements, so HTML in the text stays text. */
export function Markdown({ text, inline = false }: { text: string; inline?: boolean }) {
  const content = useMemo(() => {
    const tokens = marked.lexer(text);
    const [first] = tokens as MarkedToken[];
    return elements(inline && tokens.length === 1 && first?.type === "paragraph" ? first.tokens : tokens);
  }, [text, inline]);
  return <>{content}</>;
}

function elements(tokens: Token[]): ComponentChildren {
  return tokens.map((token) => element(token as MarkedToken | Mathematics));
}

function element(token: MarkedToken | Mathematics): ComponentChildren {
  switch (token.type) {
    case "mathematics":
      return <Tex source={token.text} display={token.display} />;
    case "paragraph":
      return <p>{elements(token.tokens)}</p>;
    case "heading":
      return <h2>{elements(token.tokens)}</h2>;
    case "blockquote":
      return <blockquote>{elements(token.tokens)}</blockquote>;
    case "strong":
      return <strong>{elements(token.tokens)}</strong>;
    case "em":
      return <em>{elements(token.tokens)}</em>;
    case "codespan":
      return <code>{token.text}</code>;
    case "code":
      return <pre class="scrolling">{token.text}</pre>;
    case "link":
      // The lab opens beside the exercise, which the student is in the middle of.
      if (/^\/lab(\/[a-z]+)?$/.test(token.href))
        return (
          <a href={token.href} target="_blank">
            {elements(token.tokens)}
          </a>
        );
      return /^(https?:|mailto:)/i.test(token.href) ? <a href={token.href}>{elements(token.tokens)}</a> : token.raw;
    case "image": {
      // Only an uploaded figure, and only through img, in which an SVG's scripts cannot run.
      const [, name] = /^figures\/(\w[\w.-]*)$/.exec(token.href) ?? [];
      const words = token.text.replace(/\\(\W)/g, "$1");
      return name ? <img class="uploaded" src={`/api/v1/figures/${name}`} alt={words} /> : token.raw;
    }
    case "list": {
      const items = token.items.map((item) => <li>{elements(item.tokens)}</li>);
      return token.ordered ? <ol start={Number(token.start)}>{items}</ol> : <ul>{items}</ul>;
    }
    case "table":
      return table(token);
    case "br":
      return <br />;
    case "hr":
      return <hr />;
    case "text":
      return token.tokens ? elements(token.tokens) : token.text;
    case "escape":
      return token.text;
    case "def":
      return null;
    default:
      return token.raw;
  }
}

function table({ header, rows }: Tokens.Table) {
  return (
    <div class="scrolling">
      <table>
        <thead>
          <tr>
            {header.map((cell) => (
              <th scope="col">{elements(cell.tokens)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((cell, column) => (
                <td class={column === 0 ? "words" : undefined}>{elements(cell.tokens)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
