/** Guards the development checks. Production builds set it to false, which strips them. */
export const DEV: boolean = true;
