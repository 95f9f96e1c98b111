import type { ComponentChildren } from "preact";
import { savePlatform, type PlatformSettings } from "../api/platforms";
import { Copyable } from "../page/Copyable";
import { LinesField, TextField } from "../page/Field";
import { Form } from "../page/Form";
import { useFields } from "../page/useFields";

interface Props {
  /** None for a new one. */
  id?: string;
  settings: PlatformSettings;
  onSaved: () => void;
  beside?: ComponentChildren;
}

function lines(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

export function PlatformForm({ id, settings, onSaved, beside }: Props) {
  const { values, text } = useFields({
    ...settings,
    tokenAudience: settings.tokenAudience ?? "",
    deployments: settings.deployments.join("\n"),
    origins: settings.origins.join("\n"),
  });
  const own = values.toolUrl.replace(/\/+$/, "");

  async function send() {
    await savePlatform(id, { ...values, deployments: lines(values.deployments), origins: lines(values.origins) });
    onSaved();
    return "Saved.";
  }

  return (
    <Form submit={id === undefined ? "Register the platform" : "Save"} onSubmit={send} beside={beside}>
      <fieldset>
        <legend>What the platform must be told</legend>
        <TextField label="Pinchlab's address" required {...text("toolUrl")} />
        <Copyable label="Tool URL, target link and redirect URI" text={`${own}/lti/launch`} />
        <Copyable label="Login initiation URL" text={`${own}/lti/login`} />
        <Copyable label="Public key set URL" text={`${own}/lti/jwks`} />
      </fieldset>
      <fieldset>
        <legend>What the platform tells you</legend>
        <div class="form-row">
          <TextField label="Name" help="What students call it." required {...text("name")} />
          <TextField label="Client id" required {...text("clientId")} />
        </div>
        <LinesField
          label="Deployment ids"
          help="One on each line. A launch from any other is refused, with its id."
          {...text("deployments")}
        />
        <TextField label="Issuer, or platform id" required {...text("issuer")} />
        <TextField label="Authorization URL" required {...text("authorizationUrl")} />
        <TextField label="Access token URL" required {...text("tokenUrl")} />
        <TextField label="Key set URL" required {...text("keySetUrl")} />
        <LinesField
          label="Other hosts"
          help="Every address at which people use it, one on each line. Pinchlab calls no others, and shows itself in no other site's frame."
          {...text("origins")}
        />
        <TextField
          label="Token audience"
          help="Only if the platform names one. Canvas and Moodle work without."
          {...text("tokenAudience")}
        />
      </fieldset>
    </Form>
  );
}
