import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";

interface ButtonProps {
  onClick(): unknown;
  class?: string;
  /** Unlike a disabled button, it keeps the keyboard's focus. */
  off?: boolean;
  "aria-label"?: string;
  "aria-pressed"?: boolean;
  children: ComponentChildren;
}

export function Button({ off, onClick, ...rest }: ButtonProps): VNode {
  return <button type="button" {...rest} aria-disabled={off || undefined} onClick={() => off || onClick()} />;
}

/** A button that asks first, for what cannot be undone. */
export function ConfirmButton(props: ButtonProps & { question: string; consequence: string; verb: string }): VNode {
  const { question, consequence, verb, onClick, ...button } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  function confirm(): void {
    dialog.current?.close();
    onClick();
  }
  return (
    <>
      <Button {...button} onClick={() => dialog.current?.showModal()} />
      <dialog ref={dialog} aria-label={question}>
        <div class="stack">
          <h2>{question}</h2>
          <p class="muted">{consequence}</p>
          <div class="row end">
            <Button onClick={() => dialog.current?.close()}>Cancel</Button>
            <Button class="primary" onClick={confirm}>
              {verb}
            </Button>
          </div>
        </div>
      </dialog>
    </>
  );
}
