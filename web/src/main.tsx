// These come first, so that a component's own styles override them.
import "katex/dist/katex.min.css";
import "./base.css";
import { render } from "preact";
import { App } from "./App";

render(<App />, document.body);
