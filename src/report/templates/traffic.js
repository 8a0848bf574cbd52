// Gives each command a button that copies it, and unpacks a case's traffic when the case is opened.
function addCopyButtons(parent) {
  for (const box of parent.querySelectorAll(".copy")) {
    if (box.querySelector("button")) continue;
    const button = box.appendChild(document.createElement("button"));
    button.textContent = "Copy";
    button.addEventListener("click", async () => {
      const code = box.querySelector("pre");
      getSelection().selectAllChildren(code);
      await navigator.clipboard?.writeText(code.textContent);
    });
  }
}

// A pack follows its cases. It holds their traffic as HTML, in order, compressed and in base64.
async function unpack(group) {
  const pack = group.querySelector("template");
  if (!pack) return;
  pack.remove();
  const bytes = Uint8Array.from(atob(pack.content.textContent), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const parts = (await new Response(stream).text()).split("\0");
  group.querySelectorAll(".traffic").forEach((traffic, index) => traffic.insertAdjacentHTML("beforeend", parts[index]));
  addCopyButtons(group);
}

for (const item of document.querySelectorAll(".case")) {
  item.addEventListener("toggle", () => unpack(item.parentElement));
}
addCopyButtons(document);
