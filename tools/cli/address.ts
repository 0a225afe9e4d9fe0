/** Where manifest.xml and the built metadata point until they are given another address. */
export const DEVELOPMENT_ADDRESS = "https://localhost:3000/";

export const METADATA_FILES = { en: "functions.json", it: "functions.it.json" } as const;
