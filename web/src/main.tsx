// These come first, so that a component's own styles override them.
import "katex/dist/katex.min.css";
import "./base.css";
import { render } from "preact";
import { App } from "./App";
import { NOTICE, wireNotice } from "./lti/windows";

// The server has written this page itself.
if (document.getElementById(NOTICE)) wireNotice();
else render(<App />, document.body);
