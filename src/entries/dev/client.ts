// What `attune dev` adds to each page that it serves.
export {};
