import type { Identity } from "../api/accounts";
import { TextField } from "../page/Field";
import { Form } from "../page/Form";
import { useFields } from "../page/useFields";

/** Corrects someone's name or address. */
export function IdentityForm({ of, save }: { of: Identity; save: (identity: Identity) => Promise<unknown> }) {
  const { values, text } = useFields<Identity>({ name: of.name, email: of.email });
  return (
    <Form submit="Correct the account" onSubmit={() => save(values).then(() => "Saved.")}>
      <div class="form-row">
        <TextField label="Name" required {...text("name")} />
        <TextField label="Signs in as" required help="A change ends any unused link." {...text("email")} />
      </div>
    </Form>
  );
}
