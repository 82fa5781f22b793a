import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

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

interface DialogButtonProps extends Omit<ButtonProps, "onClick"> {
  title: string;
  /** Drawn only while the dialog is open, so that it starts afresh each time. */
  content(close: () => void): VNode;
}

export function DialogButton({ title, content, ...button }: DialogButtonProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => dialog.current?.showModal(), [open]);
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)} />
      {open && (
        <dialog ref={dialog} aria-label={title} onClose={() => setOpen(false)}>
          <div class="stack">
            <h2>{title}</h2>
            {content(() => dialog.current?.close())}
          </div>
        </dialog>
      )}
    </>
  );
}

/** A button that asks first, for what cannot be undone. */
export function ConfirmButton(props: ButtonProps & { question: string; consequence: string; verb: string }): VNode {
  const { question, consequence, verb, onClick, ...button } = props;
  function content(close: () => void): VNode {
    function confirm(): void {
      close();
      onClick();
    }
    return (
      <>
        <p class="muted">{consequence}</p>
        <div class="row end">
          <Button onClick={close}>Go back</Button>
          <Button class="primary" onClick={confirm}>
            {verb}
          </Button>
        </div>
      </>
    );
  }
  return <DialogButton {...button} title={question} content={content} />;
}
