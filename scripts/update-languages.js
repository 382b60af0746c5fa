// Brings the template and every PO file up to date with the English, and says what needs translating.
import { writeFileSync } from "node:fs";
import { ensureNodeModules } from "./setup/node-modules.js";
import { main, say } from "./shell.js";

await main(async () => {
  ensureNodeModules();
  const { checkTranslation } = await import("./languages/catalogue.js");
  const { poFileOf, poText, readPo, TEMPLATE, translatedLanguages } = await import("./languages/po-files.js");
  const messages = (await import("./languages/extract.js")).extractMessages();
  writeFileSync(TEMPLATE, poText(messages));
  for (const language of translatedLanguages()) {
    writeFileSync(poFileOf(language), poText(messages, readPo(language)));
    const { usable, faults } = checkTranslation(language, readPo(language), messages);
    say(`${language}: ${usable.length} of ${messages.length} messages are translated`);
    for (const fault of faults) console.log(fault);
  }
});
