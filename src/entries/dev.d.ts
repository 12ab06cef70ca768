/** True in the dev build and in tests. The other builds drop whatever it guards. */
declare const DEV: boolean;
