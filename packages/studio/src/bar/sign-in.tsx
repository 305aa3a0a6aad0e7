import { MetaMapsError, type Problem } from "@metamaps/core";
import { KeyRound, LogOut, MapPinOff, Wallet } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../kit/buttons.tsx";
import { Blank, Failure } from "../kit/states.tsx";
import { call, EMBEDDED, problemOf, setToken } from "../server/client.ts";
import { useAttempt } from "../server/use-reply.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { newMap, start } from "../store/opening.ts";
import { warned } from "../store/screen.ts";

/** A browser's wallet, as EIP-1193 describes it. */
interface Provider {
  request<T>(call: { method: string; params?: unknown[] }): Promise<T>;
}

async function signInWithWallet(): Promise<void> {
  const { ethereum } = window as { ethereum?: Provider };
  if (!ethereum)
    throw new MetaMapsError("not-signed-in", "This browser has no wallet.", {
      hint: "Add an Ethereum wallet to it, and try again.",
    });
  const [address = ""] = await ethereum.request<string[]>({ method: "eth_requestAccounts" });
  const chainId = Number(await ethereum.request<string>({ method: "eth_chainId" }));
  const { message } = await call("POST /api/session/challenge", { body: { address, chainId } });
  const hex = Array.from(new TextEncoder().encode(message), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
  const signature = await ethereum.request<string>({
    method: "personal_sign",
    params: [`0x${hex}`, address],
  });
  setToken((await call("POST /api/session", { body: { message, signature } })).token);
}

function WalletButton({ children }: { children: string }): ReactNode {
  const dispatch = useAct();
  const signIn = () =>
    signInWithWallet().then(
      () => dispatch(start()),
      (error) => dispatch(warned(problemOf(error))),
    );
  return (
    <Button icon={Wallet} tone="primary" onClick={signIn}>
      {children}
    </Button>
  );
}

/** Who is signed in, on a shared server. */
export function Account(): ReactNode {
  const session = useStudio(({ screen }) => screen.session);
  if (!session?.isShared) return null;
  if (!session.player) return session.signIn.includes("wallet") && <WalletButton>Sign in</WalletButton>;
  const name = session.player.address ?? session.player.id;
  async function signOut(): Promise<void> {
    await call("DELETE /api/session").catch(() => undefined);
    setToken(undefined);
    location.assign("/");
  }
  return (
    <Button icon={LogOut} tone="plain" title="Sign out" onClick={signOut}>
      <span className="unseen">Sign out </span>
      {name.slice(0, 6)}…
    </Button>
  );
}

/** Stands in for a map that could not be opened. */
export function Refusal({ problem }: { problem: Problem }): ReactNode {
  const dispatch = useAct();
  const session = useStudio(({ screen }) => screen.session);
  const { problem: failure, run } = useAttempt();
  if (EMBEDDED)
    return (
      <Blank
        icon={MapPinOff}
        title="This map cannot be shown"
        text={
          problem.code === "not-signed-in" ? "It is not public, or it has been removed." : problem.message
        }
      />
    );
  if (!session || session.player) {
    return (
      <Blank
        icon={MapPinOff}
        title={problem.message}
        text={problem.hint ?? "It may be private, or it may have been removed."}
      >
        <Button onClick={() => dispatch(start())}>Try again</Button>
        {session && (
          <Button tone="primary" onClick={() => dispatch(newMap())}>
            Start a new map
          </Button>
        )}
      </Blank>
    );
  }
  if (session.signIn.includes("wallet")) {
    return (
      <Blank
        icon={Wallet}
        title="Sign in to make maps"
        text="Your wallet signs one message. It costs nothing, and sends no transaction."
      >
        <WalletButton>Sign in with a wallet</WalletButton>
      </Blank>
    );
  }
  const submit = (form: FormData) =>
    run(async () => {
      setToken(
        String(form.get("token"))
          .trim()
          .replace(/^.*token=/, ""),
      );
      await call("GET /api/session");
      await dispatch(start());
    });
  return (
    <Blank
      icon={KeyRound}
      title={session.isShared ? "Sign in to make maps" : "This studio needs its token"}
      text={
        session.isShared
          ? "Paste the token that your site gave you."
          : "Open the link that the server printed when it started, or paste the link or its token here."
      }
    >
      <form className="row" action={submit}>
        <input name="token" type="password" aria-label="Token" autoComplete="off" required />
        <Button type="submit" tone="primary">
          Sign in
        </Button>
      </form>
      <Failure problem={failure} />
    </Blank>
  );
}
