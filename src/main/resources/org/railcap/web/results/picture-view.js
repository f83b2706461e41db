/** @file A diagram or chart. It is shown as an image, in which no script can run. */
import { button, el } from "../dom.js";
import { words } from "../text.js";
import { saveButton, svgFile } from "./downloads.js";

/**
 * @param {import("../data/result.js").Picture} picture
 * @returns {import("./tabs.js").Tab}
 */
export function pictureTab(picture) {
  const src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(picture.text)}`;
  const image = el("img", { src, alt: picture.about });
  const panel = el("div", { className: "picture", tabIndex: 0 }, image);
  const enlarge = button("Enlarge", () => {
    enlarge.textContent = panel.classList.toggle("enlarged") ? "Fit" : "Enlarge";
  });
  const save = saveButton("SVG", () => svgFile(picture));
  const tools = el("div", { className: "row" }, enlarge, save);
  return { name: picture.name, label: words(picture.name), panel, tools };
}
