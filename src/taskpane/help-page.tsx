import { languageOf } from "../locale/language";

document.documentElement.lang = languageOf(navigator.language);
