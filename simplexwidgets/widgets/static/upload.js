// Sends the file that was chosen in the editor, unless it is past the limit anyway.
export function sendUpload(input, send) {
  const [file] = input.files;
  if (!file) return;
  input.value = ""; // so that the same file can be chosen again once it is mended
  if (file.size > Number(input.dataset.limit)) return send("upload", [file.name, null]);
  const reader = new FileReader();
  reader.onload = () => send("upload", [file.name, reader.result.split("base64,")[1] ?? ""]);
  reader.readAsDataURL(file);
}
