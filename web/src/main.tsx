import "katex/dist/katex.min.css";
import { render } from "preact";
import { App } from "./App";
import "./base.css";

render(<App />, document.body);
