import { useState } from "preact/hooks";
import { fetchKeys, fetchPlatforms, removePlatform, rotateKeys, type Platform, type ToolKey } from "../api/platforms";
import { ActionButton } from "../page/ActionButton";
import { confirm } from "../page/confirm";
import { Loaded } from "../page/Loaded";
import { TextTable } from "../page/TextTable";
import { Title } from "../page/Title";
import { counted } from "../text/numbers";
import { clock } from "../text/times";
import { NewPlatform } from "./NewPlatform";
import { PlatformForm } from "./PlatformForm";

const USES: Record<ToolKey["use"], string> = {
  next: "Signs after the next rotation",
  signing: "Signs now",
  retired: "Goes at the next rotation",
};

export function PlatformsPage() {
  return (
    <>
      <Title text="Learning platforms" />
      <p>
        Students open Pinchlab from a registered platform, and their marks go back to it. Its instructors can make
        courses here.
      </p>
      <Loaded load={fetchPlatforms}>
        {(platforms, reload) => (
          <>
            {platforms.length === 0 ? (
              <p class="muted">None is registered yet.</p>
            ) : (
              <div class="folds">
                {platforms.map((platform) => (
                  <PlatformEntry key={platform.id} platform={platform} onChange={reload} />
                ))}
              </div>
            )}
            <h2>Add a platform</h2>
            <NewPlatform onChange={reload} />
          </>
        )}
      </Loaded>
      <h2>Pinchlab's keys</h2>
      <Loaded load={fetchKeys}>{(keys, reload) => <Keys keys={keys} onChange={reload} />}</Loaded>
    </>
  );
}

function PlatformEntry({ platform, onChange }: { platform: Platform; onChange: () => void }) {
  const { id, name, issuer, deployments } = platform;
  const [open, setOpen] = useState(false);

  async function remove() {
    const text =
      "Nobody can come in from it, and no more marks go to it. Accounts, courses and work stay, but each course must be connected anew.";
    if (await confirm({ title: `Remove ${name}?`, text, action: "Remove", typed: name }))
      await removePlatform(id).then(onChange);
  }

  const removal = (
    <ActionButton class="quiet" work={remove}>
      Remove the platform
    </ActionButton>
  );
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {name}{" "}
        <span class="detail">
          {issuer} · {deployments.length === 0 ? "needs a deployment id" : counted(deployments.length, "deployment")}
        </span>
      </summary>
      {open && <PlatformForm id={id} settings={platform} onSaved={onChange} beside={removal} />}
    </details>
  );
}

function Keys({ keys, onChange }: { keys: ToolKey[]; onChange: () => void }) {
  async function rotate() {
    await rotateKeys();
    onChange();
    return "Rotated.";
  }

  return (
    <>
      <p>Platforms fetch these by themselves, so a rotation needs no change there. Three in a row replace them all.</p>
      <TextTable
        caption="The key set"
        rows={keys}
        columns={{ Key: ({ use }) => USES[use], Made: ({ createdAt }) => clock(createdAt) }}
      />
      <ActionButton work={rotate}>Rotate the keys</ActionButton>
    </>
  );
}
