// Passes on the mouse, the wheel and the fingers.

/**
 * @param {Stage} stage
 * @param {Keyboard} keyboard
 * @param {(event: UserEvent) => void} pass
 */
function listenToPointer({ root, area }, keyboard, pass) {
  // In another page's frame, the wheel and a finger scroll that page until this one is clicked.
  const waitForClick = () => root.classList.toggle("waiting", isFramed());
  waitForClick();
  addEventListener("blur", waitForClick);
  area.addEventListener("click", () => root.classList.remove("waiting"));

  /** @param {MouseEvent} event */
  const place = (event) => {
    const box = area.getBoundingClientRect();
    return { x: event.clientX - box.left, y: event.clientY - box.top, shift: event.shiftKey, alt: event.altKey };
  };

  let withControl = false; // on a Mac, that makes the left button the right one
  /** @param {PointerEvent} event */
  const passMouse = (event) => {
    const [leftButton, rightButton, middleButton] = [1, 2, 4];
    const left = (event.buttons & leftButton) !== 0;
    const other = (event.buttons & (rightButton | middleButton)) !== 0;
    pass({ kind: "mouse", ...place(event), primary: left && !withControl, secondary: other || (left && withControl) });
  };

  /**
   * @param {PointerEvent} event
   * @param {"touch" | "lift" | "cancel"} kind What it is for a finger.
   */
  const passPointer = (event, kind) => {
    if (event.pointerType === "touch") pass({ kind, finger: event.pointerId, ...place(event) });
    else passMouse(event);
  };

  let pressedAt = { x: 0, y: 0 };
  /** @param {PointerEvent} event */
  const endsTap = (event) => {
    const stillFinger = 10;
    const { x, y } = place(event);
    return event.pointerType === "touch" && Math.hypot(x - pressedAt.x, y - pressedAt.y) < stillFinger;
  };

  area.addEventListener("pointerdown", (event) => {
    pressedAt = place(event);
    withControl = isMac() && event.ctrlKey;
    area.setPointerCapture(event.pointerId);
    keyboard.pressed(event.pointerType === "touch");
    passPointer(event, "touch");
  });
  area.addEventListener("pointermove", (event) => passPointer(event, "touch"));
  area.addEventListener("pointerup", (event) => {
    passPointer(event, "lift");
    if (endsTap(event)) keyboard.clicked(place(event)); // a browser does not follow every tap with a click
  });
  area.addEventListener("pointercancel", (event) => passPointer(event, "cancel"));
  area.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") pass({ kind: "mouse", x: -99, y: -99 });
  });
  area.addEventListener("click", (event) => keyboard.clicked(place(event)));
  area.addEventListener("mousedown", (event) => event.preventDefault()); // the keyboard keeps its focus
  area.addEventListener("contextmenu", (event) => event.preventDefault());

  area.addEventListener("wheel", (event) => {
    if (root.classList.contains("waiting")) return;
    event.preventDefault();
    const { deltaMode, deltaX, deltaY } = event; // in this order, Firefox tells a wheel's notches as lines
    pass({ kind: "wheel", ...place(event), deltaMode, deltaX, deltaY, pinch: event.ctrlKey });
  }, { passive: false });
}
