import { useState } from "preact/hooks";
import { createToken, fetchTokens, revokeToken, type Token } from "../api/accounts";
import { ActionButton } from "../page/ActionButton";
import { confirm } from "../page/confirm";
import { Copyable } from "../page/Copyable";
import { Failure } from "../page/Failure";
import { TextField } from "../page/Field";
import { Form } from "../page/Form";
import { useLoaded } from "../page/useLoaded";
import { clock } from "../text/times";

export function Tokens() {
  const { value: tokens = [], failure, reload } = useLoaded(fetchTokens);
  const [name, setName] = useState("");
  const [made, setMade] = useState<Token & { token: string }>();

  async function make() {
    setMade(await createToken(name));
    setName("");
    reload();
  }

  async function revoke(token: Token) {
    const text = "Whatever uses it can no longer reach the server.";
    if (!(await confirm({ title: `Revoke “${token.name}”?`, text, action: "Revoke" }))) return;
    await revokeToken(token.id);
    if (token.id === made?.id) setMade(undefined);
    reload();
  }

  return (
    <>
      <h2>API tokens</h2>
      <p>
        A token lets a script, or <code>pinchlab push</code> and <code>pull</code>, act as you.
      </p>
      {failure !== undefined && <Failure message={failure} retry={reload} />}
      {tokens.length > 0 && (
        <ul class="entries" aria-label="Your tokens">
          {tokens.map((token) => (
            <li key={token.id}>
              <span>
                {token.name} <span class="detail">Made {clock(token.createdAt)}</span>
              </span>
              <ActionButton class="quiet" label={`Revoke ${token.name}`} work={() => revoke(token)}>
                Revoke
              </ActionButton>
            </li>
          ))}
        </ul>
      )}
      <Form submit="Make a token" onSubmit={make}>
        <TextField label="What the token is for" name="name" required value={name} onInput={setName} />
      </Form>
      {made && (
        <div class="notice">
          <Copyable label={`Token “${made.name}”`} text={made.token} help="Copy it now: it is not shown again." />
        </div>
      )}
    </>
  );
}
