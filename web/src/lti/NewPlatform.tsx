import { useState } from "preact/hooks";
import { inviteRegistration, type PlatformSettings } from "../api/platforms";
import { Copyable } from "../page/Copyable";
import { SelectField, TextField } from "../page/Field";
import { Form } from "../page/Form";
import { useFields } from "../page/useFields";
import { clock } from "../text/times";
import { PlatformForm } from "./PlatformForm";
import { KINDS, preset, registrationHosts, typedAddresses, type Kind } from "./presets";

const WAYS = { dynamic: "Dynamic registration", manual: "By hand" };

export function NewPlatform({ onChange }: { onChange: () => void }) {
  const { values, text, choice } = useFields<{ kind: Kind; way: keyof typeof WAYS; origins: string; toolUrl: string }>({
    kind: "canvas",
    way: "dynamic",
    origins: "",
    toolUrl: location.origin,
  });
  const [invitation, setInvitation] = useState<{ url: string; expiresAt: string }>();
  const [draft, setDraft] = useState<PlatformSettings>();

  async function begin() {
    const origins = typedAddresses(values.origins);
    setInvitation(undefined);
    if (values.way === "manual") setDraft(preset(values.kind, origins, values.toolUrl));
    else setInvitation(await inviteRegistration(registrationHosts(values.kind, origins), values.toolUrl));
  }

  function saved() {
    setDraft(undefined);
    onChange();
  }

  if (draft) {
    const cancel = (
      <button type="button" class="quiet" onClick={() => setDraft(undefined)}>
        Cancel
      </button>
    );
    return <PlatformForm settings={draft} onSaved={saved} beside={cancel} />;
  }
  return (
    <>
      <Form submit={values.way === "dynamic" ? "Make a registration address" : "Go on"} onSubmit={begin}>
        <div class="form-row">
          <SelectField label="Platform" options={KINDS} {...choice("kind")} />
          <SelectField label="How" options={WAYS} {...choice("way")} />
          <TextField
            label="The platform's address"
            help="Such as https://lms.example.edu. If it has several, give them all."
            required
            {...text("origins")}
          />
          <TextField
            label="Pinchlab's address"
            help="As students and the platform reach it."
            required
            {...text("toolUrl")}
          />
        </div>
      </Form>
      {invitation && (
        <div class="notice">
          <Copyable
            label="Registration address"
            text={invitation.url}
            help={
              <>
                The platform's administrator enters it there. It works once, until {clock(invitation.expiresAt)}.
                Afterwards,{" "}
                <button type="button" class="quiet" onClick={onChange}>
                  look for the platform in the list
                </button>
                .
              </>
            }
          />
        </div>
      )}
    </>
  );
}
