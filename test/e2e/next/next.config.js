export default {
  // Next would take the repository, which has a lock file too, for the root of the app.
  turbopack: { root: import.meta.dirname },
};
